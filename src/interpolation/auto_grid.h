/* Grids on which a straight line between two rows keeps close to the model. The error is a fraction
 * of the true value. */
#ifndef STEAMTAB_INTERPOLATION_AUTO_GRID_H
#define STEAMTAB_INTERPOLATION_AUTO_GRID_H

#include "engine/sheet.h"

/* Whether a reader could see an error of `miss` in a value of `size`, both in the column's unit.
 * One under half a unit of the last printed place counts as none. */
bool miss_shows(const Column *column, double miss, double size);

/* Replaces each start:stop:auto by round steps that keep within the table's tolerance. Fails,
 * naming the place, where no step can. */
bool table_fill_automatic(Job *job, Table *table);

#endif
