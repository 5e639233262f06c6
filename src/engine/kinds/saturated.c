#include "engine/row.h"

#include <math.h>
#include <string.h>

/* A column of another model is a dash beyond that model's range. A table that shows only such
 * columns may go wherever one of them does. */
static Verdict saturated_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    const Axis *axis = &table->axes[ROWS];
    bool own = false, any = false;
    for (int i = 0; i < table->columns.count; i++)
        own |= !table->columns.at[i].other && strcmp(table->columns.at[i].id, axis->key) != 0;
    Saturation line = {.t = at, .p = at};
    Verdict verdict = own ? row_saturation(job, table, block, ROWS, at, &line) : PRESENT;
    if (verdict != PRESENT)
        return verdict;
    row_fill(table, &line, &line.vapor, at, row);
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        if (!column->other)
            continue;
        verdict =
            saturation_at(column->other, axis_is_of(axis, Q_PRESSURE), at, column->detail, &line);
        if (verdict == UNSOLVED)
            return row_unsolved(job, table, block, at);
        any |= verdict == PRESENT;
        if (verdict == PRESENT && line.conjecture)
            row_doubt(row, column->other, UINT64_C(1) << i);
        row->values[i] =
            verdict == PRESENT ? unit_from_inner(&column->unit, column_read(column, &line)) : NAN;
    }
    return own || any ? PRESENT : row_saturation(job, table, block, ROWS, at, &line);
}

const Kind SATURATED_KIND = {
    .name = "saturated",
    .summary = "liquid and vapor in equilibrium, by t or by p",
    .keys = {[ROWS] = "t, p"},
    .examples = {[ROWS] = "5:200:5 degC | 40:400:10 degF"},
    .columns = &SATURATED_COLUMNS,
    .row = saturated_row,
};
