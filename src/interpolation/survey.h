/* How far a straight line between two neighbors in a table strays from the model. */
#ifndef STEAMTAB_INTERPOLATION_SURVEY_H
#define STEAMTAB_INTERPOLATION_SURVEY_H

#include "interpolation/spots.h"

/* Measures between the rows (ROWS) or between the blocks (BLOCKS). The survey has no intervals
 * if the table has no grid there. Between the rows, it also sets `rough` in the sheet. */
Survey survey_of(Job *job, const Sheet *sheet, AxisId axis);

#endif
