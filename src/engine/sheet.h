/* A table's rows kept in memory, for the formats that must see them all before they begin. */
#ifndef STEAMTAB_ENGINE_SHEET_H
#define STEAMTAB_ENGINE_SHEET_H

#include "engine/sweep.h"

/* A Row with its cells written out. `at` is in inner units, and the values in the columns'. */
typedef struct {
    double at;
    double *values;
    const char **cells;
    uint64_t marked; /* one bit a column: the figure has changed, in errata */
    int slot;
    Phase phase;
    bool conjecture;
    bool rough;       /* interpolation is poor between the row above and this one */
    const char **old; /* in errata, the cells as they were; else NULL */
} SheetRow;

typedef struct {
    const Table *table;
    int blocks, slots;
    SheetRow **rows;
    bool excerpt; /* it has only some of its table's rows */
} Sheet;

/* Refuses a book too large to keep, before any of it is computed. */
bool sheets_admit(Job *job, const Book *book);

/* Sweeps the table into the sheet. Fails where the sweep does. */
bool sheet_compute(Job *job, const Table *table, Sheet *sheet);

/* NULL where the table has no row. */
static inline SheetRow *sheet_row(const Sheet *sheet, int block, int slot)
{
    return sheet
        ->rows[(size_t)block * (size_t)(sheet->slots - LIQUID_SLOT) + (size_t)(slot - LIQUID_SLOT)];
}

/* Any row of the block, or NULL. */
const SheetRow *sheet_first_row(const Sheet *sheet, int block);

#endif
