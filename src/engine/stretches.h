/* Where one may interpolate in a table, as a workbook lays it out. */
#ifndef STEAMTAB_ENGINE_STRETCHES_H
#define STEAMTAB_ENGINE_STRETCHES_H

#include "engine/matrix.h"

/* The rows of one isobar that are of one phase. Steam above the critical pressure counts as one
 * phase with the vapor. Values are in the columns' units, and rows and columns count from 1. */
typedef struct {
    double p, least, most; /* the last two are of the argument */
    bool gas;
    int block, first_row, last_row;
    int column; /* in a matrix */
} Stretch;

typedef struct {
    const Table *table;
    /* The columns that are looked up by, each -1 if there is none. Either serves in a table of
     * the line. A table of isobars takes both. */
    int p, argument;
    int rows, columns; /* below the heads; and, of a matrix, across */
    LIST(Stretch) all;
} Stretches;

/* Has no rows yet. */
Stretches stretches_of(const Table *table);

static inline bool stretches_can_look_up(const Stretches *stretches)
{
    return stretches->rows && (stretches->p >= 0 || stretches->argument >= 0);
}

/* Takes the next row of a table that is written long, or all of one that is a matrix. */
void stretches_add_row(Job *job, Stretches *stretches, const Row *row);
void stretches_add_matrix(Job *job, Stretches *stretches, const Matrix *matrix);

#endif
