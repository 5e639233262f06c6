#include "engine/sheet.h"

#include "base/text.h"

#include <string.h>

/* About what 10,000 pages hold. */
#define MOST_CELLS 12e6

typedef struct {
    Job *job;
    Sheet *sheet;
    const SheetRow *last;
} Keeper;

static bool keep_row(void *context, const Row *row)
{
    Keeper *keeper = context;
    Job *job = keeper->job;
    Sheet *sheet = keeper->sheet;
    int count = sheet->table->columns.count;
    SheetRow *kept = NEW(job, SheetRow, 1);
    *kept = (SheetRow){.at = row->at,
                       .values = NEW(job, double, count),
                       .cells = NEW(job, const char *, count),
                       .slot = row->slot,
                       .phase = row->phase,
                       .conjecture = row->conjecture};
    for (int i = 0; i < count; i++) {
        char figure[FIGURE_SIZE];
        size_t length = (size_t)cell_write(figure, sheet->table, row, i);
        /* The arguments repeat from row to row and from block to block, and are kept once. */
        const SheetRow *twin = i == 0 ? keeper->last
                               : i == sheet->table->stub && row->block
                                   ? sheet_row(sheet, row->block - 1, row->slot)
                                   : NULL;
        kept->cells[i] = twin && strcmp(twin->cells[i], figure) == 0
                             ? twin->cells[i]
                             : text_copy(job, figure, length);
        kept->values[i] = row->values[i];
    }
    keeper->last =
        sheet->rows[row->block * (sheet->slots - LIQUID_SLOT) + row->slot - LIQUID_SLOT] = kept;
    return true;
}

bool sheets_admit(Job *job, const Book *book)
{
    double cells = 0;
    for (int i = 0; i < book->parts.count; i++) {
        const Table *table = book->parts.at[i].table;
        cells += table ? table_states(table) * table->columns.count : 0;
        if (table && cells > MOST_CELLS)
            return FAIL(job, table->axes[ROWS].grid.place,
                        "the tables have %.0f cells, more than the limit of 10,000 pages holds (12 "
                        "million); use larger steps, or write CSV",
                        cells);
    }
    return true;
}

bool sheet_compute(Job *job, const Table *table, Sheet *sheet)
{
    *sheet = (Sheet){table, table_blocks(table), table->axes[ROWS].grid.count, NULL, false};
    sheet->rows = job_allocate(job, (size_t)sheet->blocks * (size_t)(sheet->slots - LIQUID_SLOT) *
                                        sizeof(void *));
    return sweep(job, table, keep_row, &(Keeper){job, sheet, NULL});
}

const SheetRow *sheet_first_row(const Sheet *sheet, int block)
{
    for (int slot = LIQUID_SLOT; slot < sheet->slots; slot++)
        if (sheet_row(sheet, block, slot))
            return sheet_row(sheet, block, slot);
    return NULL;
}
