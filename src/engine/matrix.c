#include "engine/matrix.h"

#include "base/text.h"

#include <string.h>

enum { MOST_MATRIX_CELLS = 2000000, MOST_ACROSS = 16000 };

bool matrix_compute(Job *job, const Table *table, Matrix *matrix)
{
    const Sheet *sheet = &matrix->sheet;
    *matrix = (Matrix){.argument = (int)(columns_find(table->columns, table->axes[BLOCKS].key) -
                                         table->columns.at)};
    if (table_states(table) > MOST_MATRIX_CELLS || table_blocks(table) > MOST_ACROSS)
        return FAIL(job, table->axes[BLOCKS].grid.place,
                    "the matrix is beyond the limits of 16,000 columns and 2 million cells; use "
                    "larger steps, or the long layout");
    if (!sheet_compute(job, table, &matrix->sheet))
        return false;
    for (int block = 0; block < sheet->blocks; block++) {
        int slot = 0;
        while (slot < sheet->slots && !sheet_row(sheet, block, slot))
            slot++;
        if (slot < sheet->slots) {
            PUSH(job, matrix->blocks, block);
            PUSH(job, matrix->across, sheet_row(sheet, block, slot));
        }
    }
    for (int slot = 0; slot < sheet->slots; slot++) {
        int block = 0;
        while (block < sheet->blocks && !sheet_row(sheet, block, slot))
            block++;
        if (block < sheet->blocks) {
            PUSH(job, matrix->slots, slot);
            PUSH(job, matrix->down, sheet_row(sheet, block, slot));
        }
    }
    return true;
}

MatrixCell matrix_cell(const Matrix *matrix, int property, int row, int column)
{
    const SheetRow *found = !row      ? matrix->across.at[column - 1]
                            : !column ? matrix->down.at[row - 1]
                                      : sheet_row(&matrix->sheet, matrix->blocks.at[column - 1],
                                                  matrix->slots.at[row - 1]);
    int source = !row ? matrix->argument : !column ? matrix->sheet.table->stub : property;
    return found ? (MatrixCell){found->cells[source], found->values[source]}
                 : (MatrixCell){"", NAN};
}

const char *matrix_corner(Job *job, const Matrix *matrix, int property)
{
    const Table *table = matrix->sheet.table;
    return text_format(job, "%s by %s down and %s across",
                       column_header(job, &table->columns.at[property]),
                       column_header(job, &table->columns.at[table->stub]),
                       column_header(job, &table->columns.at[matrix->argument]));
}

const char *matrix_name(Job *job, const Table *table, int property)
{
    const char *id = table->columns.at[property].id;
    int earlier = 0;
    for (int i = 0; i < property; i++)
        earlier += strcmp(table->columns.at[i].id, id) == 0;
    return earlier ? text_format(job, "%s%d", id, earlier + 1) : id;
}
