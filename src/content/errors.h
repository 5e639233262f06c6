/* What the reader is told of the error of interpolation. */
#ifndef STEAMTAB_CONTENT_ERRORS_H
#define STEAMTAB_CONTENT_ERRORS_H

#include "content/prose.h"
#include "interpolation/survey.h"

/* For the foot of a table that has no introduction; it may be "". `surveys` are those between
 * the rows and between the blocks. */
const char *errors_note(const Words *words, const Table *table, const Survey surveys[2]);

/* Its rows in the introduction's grid. */
void errors_add_rows(Prose *prose, const char *label, const Table *table, const Survey surveys[2]);

/* How to take a volume between isobars, and why; "" if a straight line would do. */
const char *volume_advice(const Words *words, const Table *table, const Survey *across);

#endif
