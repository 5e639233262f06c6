/* One property of a two-way table as a grid, for the look-up formulas of a spreadsheet. */
#ifndef STEAMTAB_ENGINE_MATRIX_H
#define STEAMTAB_ENGINE_MATRIX_H

#include "engine/sheet.h"

/* The blocks and the slots that have any row. Saturated rows have no place in it. */
typedef struct {
    Sheet sheet;
    LIST(int) blocks, slots;
    LIST(const SheetRow *) across, down; /* a row of each, for its argument */
    int argument;                        /* the column of the blocks' own */
} Matrix;

/* Sweeps a two-way table. Fails beyond 16,000 columns or 2 million cells. */
bool matrix_compute(Job *job, const Table *table, Matrix *matrix);

/* Row and column 0 hold the arguments, and their corner nothing. The text is "" for no value. */
typedef struct {
    const char *text;
    double value;
} MatrixCell;

/* `property` is the index of a column of the table. */
MatrixCell matrix_cell(const Matrix *matrix, int property, int row, int column);

/* "h [kJ/kg] by t [degC] down and p [bar] across" */
const char *matrix_corner(Job *job, const Matrix *matrix, int property);

/* The property's id, numbered if the table has it in several units. */
const char *matrix_name(Job *job, const Table *table, int property);

#endif
