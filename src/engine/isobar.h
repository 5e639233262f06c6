/* Tables whose blocks are isobars, and whose rows go by temperature or by superheat. */
#ifndef STEAMTAB_ENGINE_ISOBAR_H
#define STEAMTAB_ENGINE_ISOBAR_H

#include "engine/row.h"

/* As Kind.block: checks the pressure, and finds where the isobar boils. */
Verdict isobar_prepare(Job *job, const Table *table, Block *block);

/* As Kind.row. */
Verdict isobar_row(Job *job, const Table *table, const Block *block, double at, Row *row);

/* The row of saturated liquid or vapor; ABSENT if the isobar does not boil, or the kind does not
 * show that side. */
Verdict isobar_saturated(Job *job, const Table *table, const Block *block, Phase side, Row *row);

/* Finds the temperature and branch of a point of an axis; it is absent unless on one of `sides`. */
Verdict isobar_point(Job *job, const Table *table, const Block *block, AxisId id, double at,
                     int sides, State *state);

/* The steps of isobar_row() before and after the model's, which a sweep takes for many at once. */
Verdict isobar_locate(Job *job, const Table *table, const Block *block, double at, State *state);
void isobar_finish(const Table *table, const Block *block, double at, State *state, Row *row);

#endif
