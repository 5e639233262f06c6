/* Grids on which a straight line between two rows keeps close to the model. The error is a fraction
 * of the true value. */
#ifndef STEAMTAB_ENGINE_INTERPOLATION_H
#define STEAMTAB_ENGINE_INTERPOLATION_H

#include "engine/sheet.h"

/* An error under half a unit of the last printed place counts as none. */
bool miss_shows(const Column *column, double miss, double size);

/* Replaces each start:stop:auto by round steps that keep within the table's tolerance. */
bool table_fill_automatic(Job *job, Table *table);

#endif
