#include "engine/rivals.h"

#include "engine/isobar.h"

#include <math.h>

/* Each is the one column of a table that is otherwise the same, so every kind serves. */
void rivals_fill(const Table *table, const Block *block, int slot, Row *row)
{
    for (int i = 0; i < table->columns.count && table_is_two_way(table); i++) {
        Column column = table->columns.at[i];
        Table twin = *table;
        Block own = {.at = {block->at[BLOCKS], block->at[SUBBLOCKS]}};
        Row found;
        if (!column.other)
            continue;
        twin.conditions.model = column.other;
        column.other = NULL;
        twin.columns = (Columns){&column, 1, 1};
        twin.has_rivals = false;
        twin.detail = column.detail;
        bool present = block_prepare(NULL, &twin, &own) == PRESENT &&
                       (slot < 0 ? isobar_saturated(NULL, &twin, &own,
                                                    slot == LIQUID_SLOT ? LIQUID : VAPOR, &found)
                                 : row_compute(NULL, &twin, &own, row->at, &found)) == PRESENT;
        row->values[i] = present ? found.values[0] : NAN;
        if (present && found.too_cold)
            row_mark_cold(row);
        if (present && found.doubted)
            row_doubt(row, twin.conditions.model, UINT64_C(1) << i);
    }
}

bool row_with_rivals(const Table *table, const Block *block, double at, Row *row)
{
    if (row_compute(NULL, table, block, at, row) != PRESENT)
        return false;
    if (table->has_rivals)
        rivals_fill(table, block, 0, row);
    return true;
}
