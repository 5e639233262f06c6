/* Runs a table's grids through its model, and hands on the rows one at a time. */
#ifndef STEAMTAB_ENGINE_SWEEP_H
#define STEAMTAB_ENGINE_SWEEP_H

#include "book/book.h"
#include "engine/sample.h"

/* Returns false to stop the sweep. */
typedef bool RowVisitor(void *context, const Row *row);

/* Rows come block by block in the order of the grid, an isobar's saturated rows in their places.
 * Returns false if the job failed or the visitor stopped it. */
bool sweep(Job *job, const Table *table, RowVisitor *visit, void *context);
Verdict sweep_block(Job *job, const Table *table, int index, Block *block);

/* The text of a cell, the same in every format. It is "" where there is no value. */
int cell_write(char figure[FIGURE_SIZE], const Table *table, const Row *row, int column);

/* Fills in automatic steps, and refuses points out of range, before anything is written. */
bool book_prepare(Job *job, Book *book);

#endif
