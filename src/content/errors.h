/* What the reader is told of the error of interpolation. */
#ifndef STEAMTAB_CONTENT_ERRORS_H
#define STEAMTAB_CONTENT_ERRORS_H

#include "content/exhibit.h"
#include "content/prose.h"
#include "interpolation/survey.h"

/* For the foot of a table that has no introduction; it may be "". `surveys` are those between
 * the rows and between the blocks. */
const char *errors_note(const Words *words, const Table *table, const Survey surveys[2]);

/* How to take a volume between isobars, and why; "" if a straight line would do. */
const char *volume_advice(const Words *words, const Table *table, const Survey *across);

/* The chapter at the back of a book; nothing if no table can be interpolated. */
void errors_write(Prose *prose, Exhibits exhibits);

#endif
