#include "api/prepare.h"

#include "base/templates.h"
#include "base/text.h"
#include "engine/isobar.h"
#include "interpolation/auto_grid.h"

#include <math.h>

/* The least and greatest points of the row grid; the first is NaN for a landmark that is lacking.
 */
static Range row_span(const Table *table)
{
    const Axis *axis = &table->axes[ROWS];
    Range span = {INFINITY, -INFINITY};
    for (int i = 0; i < 2 * axis->grid.runs.count && !isnan(span.low); i++) {
        const Run *run = &axis->grid.runs.at[i / 2];
        double at = point_inner(table, axis,
                                grid_point(&axis->grid, run->offset + i % 2 * (run->count - 1)));
        span = (Range){isnan(at) ? at : fmin(span.low, at), fmax(span.high, at)};
    }
    return span;
}

static Range group_span(const Table *table, int block)
{
    const Axis *axis = &table->axes[ROWS];
    Range span = {INFINITY, -INFINITY};
    for (int slot = 0; slot < axis->grid.count && !isnan(span.low); slot++) {
        double at = point_inner(table, axis, grid_point(&axis->grid, slot));
        if (block_has_slot(table, block, slot))
            span = (Range){isnan(at) ? at : fmin(span.low, at), fmax(span.high, at)};
    }
    return span;
}

/* Every range is an interval, so a grid is inside it if its ends are. Notes which verdicts the ends
 * of each block get. */
static void try_ends(Job *strict, const Table *table, bool seen[UNSOLVED + 1])
{
    Range span = row_span(table);
    for (int index = 0; index < table_blocks(table) && !(strict && strict->status != STEAMTAB_OK);
         index++) {
        Block block;
        Row row;
        State state;
        Verdict verdict = sweep_block(strict, table, index, &block);
        span = table->groups.rows ? group_span(table, index) : span;
        for (int end = 0; end < 2; end++) {
            double at = end ? span.high : span.low;
            seen[verdict != PRESENT   ? verdict
                 : table->kind->sides ? isobar_locate(strict, table, &block, at, &state)
                                      : row_compute(strict, table, &block, at, &row)] = true;
        }
    }
}

/* Changed constants or a barometer can move the end of a range past the last row of a built-in
 * book, whose grid the user did not write. Such rows are left out, and both the user and the reader
 * are told. */
static bool trim_to_range(Job *job, Table *table)
{
    bool seen[UNSOLVED + 1] = {false};
    bool by_air = false;
    for (const Axis *axis = table->axes; axis < table->axes + AXIS_COUNT; axis++)
        by_air |=
            axis->key && unit_is_relative(&axis->grid.unit) && table->conditions.barometer_given;
    if (!(by_air || table->conditions.model->changed) || !place_is_built_in(table->part->place))
        return false;
    try_ends(NULL, table, seen);
    table->lenient = seen[PRESENT] && seen[OUTSIDE] && !seen[UNSOLVED];
    if (table->lenient) {
        PUSH(job, table->notes, by_air ? "notes.trimmed_air" : "notes.trimmed");
        PUSH(job, job->notes,
             text_format(job, "table %s: Rows that %s out of range are left out.", table->part->id,
                         by_air ? "the barometer puts" : "the changed constants put"));
    }
    return table->lenient;
}

static bool verify(Job *job, const Table *table)
{
    bool seen[UNSOLVED + 1] = {false};
    try_ends(job, table, seen);
    if (!seen[PRESENT])
        return FAIL(job, table->axes[ROWS].grid.place,
                    "no point of these grids belongs in a table of the kind %s (%s); change the "
                    "grids or the kind",
                    table->kind->name, table->kind->summary);
    return job->status == STEAMTAB_OK;
}

bool book_prepare(Job *job, Book *book)
{
    for (int i = 0; i < book->parts.count; i++) {
        Table *table = book->parts.at[i].table;
        if (table && !((trim_to_range(job, table) || verify(job, table)) &&
                       table_fill_automatic(job, table)))
            return false;
    }
    return true;
}
