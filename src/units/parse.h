/* Units as people type them. */
#ifndef STEAMTAB_UNITS_PARSE_H
#define STEAMTAB_UNITS_PARSE_H

#include "units/units.h"

enum { LONGEST_UNIT = 64 };

/* Finds a unit as people spell it; returns false, without failing the job, if there is none.
 * `quantity` may be Q_ANY. A
 * spelling that may well have been meant otherwise leaves a note on the job. */
bool unit_find(Job *job, const char *name, Quantity quantity, UnitBasis basis, Unit *unit);

/* The same, but it fails the job, and says what is wrong with the name. */
bool unit_parse(Job *job, Place place, const char *name, Quantity quantity, UnitBasis basis,
                Unit *unit);

/* The same for the unit of a column of figures, which may begin with a power of ten: "10^5 Pa". */
bool unit_find_scaled(Job *job, const char *name, Quantity quantity, UnitBasis basis, Unit *unit);

/* Reads "10^5", "10⁵", "x 1e5" or "1000", and leaves in `*text` a copy of what follows. */
bool power_of_ten_scan(Job *job, const char **text, int *power);

/* The unit that is ten to that power times as large. */
Unit unit_scaled(Job *job, Unit unit, int power);

/* The row of UNITS that has just this id, or NULL. It leaves no note. */
const Unit *unit_listed(const char *id);

/* Tells the user how a unit was read, unless `doubt` is NULL. */
void unit_note(Job *job, const char *name, const char *id, const char *doubt);

#endif
