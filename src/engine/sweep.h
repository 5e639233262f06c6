/* Runs a table's grids through its model, and hands on the rows one at a time. */
#ifndef STEAMTAB_ENGINE_SWEEP_H
#define STEAMTAB_ENGINE_SWEEP_H

#include "engine/row.h"

/* Returns false to stop the sweep. */
typedef bool RowVisitor(void *context, const Row *row);

/* Rows come block by block in the order of the grid, an isobar's saturated rows in their places.
 * Returns false if the job failed or the visitor stopped it. */
bool sweep(Job *job, const Table *table, RowVisitor *visit, void *context);

/* Prepares the block of that index. With a NULL job, a block out of range fails nothing. */
Verdict sweep_block(Job *job, const Table *table, int index, Block *block);

typedef LIST(const Model *) Models;

/* Why some of a table's rows are marked. */
typedef struct {
    Models models; /* for each column that has a doubtful state in some row, its model */
    bool too_cold; /* a transport property is extrapolated in some row */
} TableDoubts;

/* It sweeps the table, but only if it can reach such rows. */
TableDoubts table_doubts(Job *job, const Table *table);

#endif
