/* Units as people type them. */
#ifndef STEAMTAB_UNITS_PARSE_H
#define STEAMTAB_UNITS_PARSE_H

#include "units/units.h"

enum { LONGEST_UNIT = 64 };

/* Finds a unit as people spell it; returns false, without failing the job, if there is none.
 * `quantity` may be Q_ANY. Gauge pressure and vacuum are reckoned from `barometer`, MPa. A
 * spelling that may well have been meant otherwise leaves a note on the job. */
bool unit_find(Job *job, const char *name, Quantity quantity, double barometer, Unit *unit);

/* The same, but it fails the job, and says what is wrong with the name. */
bool unit_parse(Job *job, Place place, const char *name, Quantity quantity, double barometer,
                Unit *unit);

/* The same for the unit of a column of figures, which may begin with a power of ten: "10^5 Pa". */
bool unit_find_scaled(Job *job, const char *name, Quantity quantity, double barometer, Unit *unit);

/* The row of UNITS that has just this id, or NULL. It leaves no note. */
const Unit *unit_listed(const char *id);

/* Tells the user how a unit was read, unless `doubt` is NULL. */
void unit_note(Job *job, const char *name, const char *id, const char *doubt);

#endif
