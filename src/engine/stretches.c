#include "engine/stretches.h"

static int column_index(const Table *table, const char *id)
{
    const Column *column = columns_find(table->columns, id);
    int index = column ? (int)(column - table->columns.at) : -1;
    return index < table_data_columns(table) ? index : -1;
}

Stretches stretches_of(const Table *table)
{
    Stretches none = {.table = table, .p = -1, .argument = -1};
    if (!table_is_swept(table) || table->cycle || (table_is_two_way(table) && !table->kind->sides))
        return none;
    Stretches found = {
        .table = table, .p = column_index(table, "p"), .argument = column_index(table, "t")};
    return table_is_two_way(table) && (found.p < 0 || found.argument < 0) ? none : found;
}

/* `one` is a single row. */
static void extend(Job *job, Stretches *stretches, Stretch one)
{
    Stretch *last = stretches->all.count ? &stretches->all.at[stretches->all.count - 1] : NULL;
    if (!last || last->block != one.block || last->gas != one.gas) {
        PUSH(job, stretches->all, one);
        return;
    }
    last->least = fmin(last->least, one.least);
    last->most = fmax(last->most, one.most);
    last->last_row = one.last_row;
}

void stretches_add_row(Job *job, Stretches *stretches, const Row *row)
{
    int number = ++stretches->rows;
    if (stretches->p < 0 || !table_is_two_way(stretches->table))
        return;
    double at = row->values[stretches->argument];
    extend(job, stretches,
           (Stretch){row->values[stretches->p], at, at, row->phase != LIQUID, row->block, number,
                     number, 0});
}

void stretches_add_matrix(Job *job, Stretches *stretches, const Matrix *matrix)
{
    if (stretches->p < 0)
        return;
    stretches->p = matrix->argument;
    stretches->argument = stretches->table->stub;
    stretches->rows = matrix->slots.count;
    stretches->columns = 1 + matrix->blocks.count;
    for (int across = 0; across < matrix->blocks.count; across++) {
        for (int down = 0; down < matrix->slots.count; down++) {
            const SheetRow *row =
                sheet_row(&matrix->sheet, matrix->blocks.at[across], matrix->slots.at[down]);
            if (!row)
                continue;
            double at = matrix->down.at[down]->values[stretches->argument];
            extend(job, stretches,
                   (Stretch){row->values[stretches->p], at, at, row->phase != LIQUID, across,
                             down + 1, down + 1, across + 2});
        }
    }
}
