/* A number with its unit, as people type it. */
#ifndef STEAMTAB_UNITS_QUANTITY_H
#define STEAMTAB_UNITS_QUANTITY_H

#include "units/parse.h"

/* Reads "150 psig" into `*inner`. `unit` holds the quantity wanted and the unit of a bare number
 * (id NULL if there is none), and receives the unit read. Fails if there
 * is no number, or the unit is not of that quantity. */
bool quantity_parse(Job *job, Place place, const char *text, UnitBasis basis, Unit *unit,
                    double *inner);

/* Converts "150 psig" to the unit called `name`, which `*unit` receives. Fails if the two are of
 * different quantities, or the value is below absolute zero. */
bool quantity_convert(Job *job, const char *text, const char *name, UnitBasis basis, Unit *unit,
                      double *value);

#endif
