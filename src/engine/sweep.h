/* Runs a table's grids through its model, and hands on the rows one at a time. */
#ifndef STEAMTAB_ENGINE_SWEEP_H
#define STEAMTAB_ENGINE_SWEEP_H

#include "engine/row.h"

/* Returns false to stop the sweep. */
typedef bool RowVisitor(void *context, const Row *row);

/* Rows come block by block in the order of the grid, an isobar's saturated rows in their places.
 * Returns false if the job failed or the visitor stopped it. */
bool sweep(Job *job, const Table *table, RowVisitor *visit, void *context);
Verdict sweep_block(Job *job, const Table *table, int index, Block *block);

/* The model whose author's conjecture stands in some row of the table, or NULL. */
const Model *table_conjecture(Job *job, const Table *table);

#endif
