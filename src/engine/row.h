/* One row of a table, and the steps that the kinds of table share in making it. */
#ifndef STEAMTAB_ENGINE_ROW_H
#define STEAMTAB_ENGINE_ROW_H

#include "engine/table.h"
#include "solve/answers.h"

/* Completes a block whose `at` is set. Here and below, places are in inner units, and `job` may
 * be NULL to get the verdict without failing anything. */
Verdict block_prepare(Job *job, const Table *table, Block *block);

/* The block's row at a place on the row axis, on the grid or off it. */
Verdict row_compute(Job *job, const Table *table, const Block *block, double at, Row *row);

/* The text of a cell, the same in every format. It is "" where there is no value. */
int cell_write(char figure[FIGURE_SIZE], const Table *table, const Row *row, int column);

/* Marks the row, since the columns whose bits are set come of a doubtful state of the model. */
void row_doubt(Row *row, const Model *model, uint64_t columns);

/* Marks the row, since the formula of one of its columns is extrapolated there. */
void row_mark_cold(Row *row);

/* A grid point in inner units; NaN for a landmark that the model lacks. */
double point_inner(const Table *table, const Axis *axis, Point point);

/* Reads the columns from `record`, and the phase and any conjecture from `state`. */
void row_fill(const Table *table, const void *record, const State *state, double at, Row *row);

/* The saturation line of any model; and of the table's, at a point of one of its axes. */
Verdict saturation_at(const Model *model, bool by_p, double at, Detail detail, Saturation *line);
Verdict row_saturation(Job *job, const Table *table, const Block *block, AxisId id, double at,
                       Saturation *line);

/* The state of a pair. `at` names the row in a message. */
Verdict row_solve(Job *job, const Table *table, const Block *block, double at, Given first,
                  Given second, State *state);

/* The row of the state that has its block's p or t, and `what` at `at`. */
Verdict row_of_pair(Job *job, const Table *table, const Block *block, Known what, double at,
                    Row *row);

/* Whether the state is within the range of every column. */
Verdict row_check_cover(Job *job, const Table *table, const Block *block, double at,
                        const State *state);

/* The two failures, with their messages. `where` is "", or as block_text() gives: " at p = 1 bar".
 */
Verdict row_outside(Job *job, const Table *table, AxisId id, double inner, const char *where,
                    Range range);
Verdict row_unsolved(Job *job, const Table *table, const Block *block, double at);
const char *block_text(Job *job, const Table *table, const Block *block);

/* The enthalpy; or, of a model that has none, q + x·r. */
double heat_content(const State *state);

/* For Kind.lacks: what the model would need, or NULL if it has it. */
const char *lacks_liquid(const Model *model);
const char *lacks_enthalpies(const Model *model);

#endif
