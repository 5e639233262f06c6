/* What the reader is told of the error of interpolation. */
#ifndef STEAMTAB_CONTENT_ERRORS_H
#define STEAMTAB_CONTENT_ERRORS_H

#include "content/words.h"
#include "interpolation/survey.h"

/* For the foot of a table that has no introduction; it may be "". `surveys` are those between
 * the rows and between the blocks. */
const char *errors_note(const Words *words, const Table *table, const Survey surveys[2]);

/* How to take a volume between isobars, and why; "" if a straight line would do. */
const char *volume_advice(const Words *words, const Table *table, const Survey *across);

/* The usual error of each scale that has one, as texts. */
Names usual_bounds(const Words *words, const Survey *survey);

/* One text for each of the worst spots. The last says so if there are more. */
Names spot_texts(const Words *words, const Table *table, const Survey *survey);

/* The column along which one interpolates: down the rows, or `across` the blocks. */
int argument_of(const Table *table, bool across);

#endif
