#include "interpolation/auto_grid.h"

#include "base/text.h"
#include "engine/isobar.h"
#include "engine/rivals.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_AUTOMATIC_POINTS = 20000 };

/* An interval is cut into this many parts, and the model is asked at each cut. */
enum { PARTS = 16 };

/* The share of the tolerance that a step may use. The rest covers what lies between the cuts. */
#define SAFE_SHARE 0.98

/* Two neighboring rows of a table, or the same row of two neighboring blocks. */
typedef struct {
    const Table *table;
    const Block *block;
    AxisId axis;                /* along which the two lie apart */
    double row_at;              /* the place of their row, when that axis is BLOCKS */
    double from, to;            /* their places on the axis, in inner units */
    const double *first, *last; /* their values, column by column */
} Interval;

/* The row at a place on the interval's axis; false if the table has none there. */
static bool row_on(const Interval *interval, double at, Row *row)
{
    if (interval->axis == ROWS)
        return row_with_rivals(interval->table, interval->block, at, row);
    Block moved = *interval->block;
    moved.at[BLOCKS] = at;
    return block_prepare(NULL, interval->table, &moved) == PRESENT &&
           row_with_rivals(interval->table, &moved, interval->row_at, row);
}

bool miss_shows(const Column *column, double miss, double size)
{
    return column->type == NUMBER_CELLS && miss > 1e-10 * (size + 1e-3) &&
           miss > figure_resolution(size, column->precision) / 2;
}

/* The worst error within the interval. */
static double error_within(const Interval *interval)
{
    double worst = 0;
    Row row;
    for (int part = 1; part < PARTS; part++) {
        double share = (double)part / PARTS;
        if (!row_on(interval, interval->from + share * (interval->to - interval->from), &row))
            continue;
        for (int i = 0; i < interval->table->columns.count; i++) {
            const Column *column = &interval->table->columns.at[i];
            double miss = fabs(interval->first[i] +
                               share * (interval->last[i] - interval->first[i]) - row.values[i]);
            double size = fabs(row.values[i]);
            if (miss > worst * size && miss_shows(column, miss, size))
                worst = miss / size;
        }
    }
    return worst;
}

/* The error between a row and the saturated row of its own phase, on the same isobar. */
static double error_to_saturation(const Interval *whole, const Row *row)
{
    Row saturated;
    Phase side = row->phase == LIQUID ? LIQUID : VAPOR;
    if (isobar_saturated(NULL, whole->table, whole->block, side, &saturated) != PRESENT)
        return 0;
    return error_within(&(Interval){.table = whole->table,
                                    .block = whole->block,
                                    .axis = ROWS,
                                    .from = saturated.at,
                                    .to = row->at,
                                    .first = saturated.values,
                                    .last = row->values});
}

/* The error from one end of the interval to the other. Nobody interpolates across a change of
 * phase: down an isobar each end goes to its saturated row, and between isobars nothing counts. */
static double error_along(Interval interval)
{
    Row first, last;
    bool has_first = row_on(&interval, interval.from, &first);
    bool has_last = row_on(&interval, interval.to, &last);
    bool has_both = has_first && has_last;
    bool phases_differ =
        has_both ? (first.phase == LIQUID) != (last.phase == LIQUID) : has_first != has_last;
    bool may_boil = interval.axis != ROWS || interval.block->divide.boils;
    if (!(phases_differ && interval.table->kind->sides && may_boil)) {
        interval.first = first.values;
        interval.last = last.values;
        return has_both ? error_within(&interval) : 0;
    }
    double worst = 0;
    if (interval.axis == ROWS && has_first)
        worst = error_to_saturation(&interval, &first);
    if (interval.axis == ROWS && has_last)
        worst = fmax(worst, error_to_saturation(&interval, &last));
    return worst;
}

/* Whether a step of the axis, in its grid's unit, keeps within the tolerance: in every block if the
 * axis is ROWS, and else on every row. */
static bool step_is_safe(const Table *table, AxisId id, const Block *blocks, double from, double to)
{
    const Axis *rows = &table->axes[ROWS];
    const Unit *unit = &table->axes[id].grid.unit;
    int block_count = id == ROWS ? table_blocks(table) : axis_count(&table->axes[SUBBLOCKS]);
    int row_count = id == ROWS ? 1 : rows->grid.count;
    Interval interval = {.table = table,
                         .axis = id,
                         .from = unit_to_inner(unit, from),
                         .to = unit_to_inner(unit, to)};
    for (int block = 0; block < block_count; block++) {
        interval.block = &blocks[block];
        if (isnan(interval.block->at[BLOCKS]))
            continue;
        for (int row = 0; row < row_count; row++) {
            if (id != ROWS)
                interval.row_at = point_inner(table, rows, grid_point(&rows->grid, row));
            if (error_along(interval) > SAFE_SHARE * table->tolerance)
                return false;
        }
    }
    return true;
}

static double rounded(double value, int decimals)
{
    return rint(value * power_of_ten(decimals)) / power_of_ten(decimals);
}

/* The value with as few decimals as it needs, and without the noise of arithmetic. */
static Point round_point(double value)
{
    int decimals = 0;
    while (decimals < 15 && fabs(rounded(value, decimals) - value) > 1e-13 * fabs(value))
        decimals++;
    return (Point){rounded(value, decimals) + 0.0, decimals, NUMBERED};
}

/* The next of 5, 2, 1, 0.5 ... below a round step. */
static double smaller_step(double step)
{
    return round_step(step * 0.39);
}

/* Each step goes to the next multiple of the largest of 1, 2, 5, 10 ... that is safe and divides
 * the point it starts from. An odd start only has to reach a multiple. */
static bool fill_run(Job *job, const Table *table, AxisId id, const Block *blocks, Range run,
                     Grid *filled)
{
    double sense = run.high > run.low ? 1 : -1, length = fabs(run.high - run.low);
    grid_append(job, filled, round_point(run.low));
    double longest = round_step(length / 4);
    for (double at = run.low; at != run.high;) {
        double next, step = longest;
        for (;; step = smaller_step(step)) {
            double multiple = sense * at / step;
            next = round_point(sense * step * (floor(multiple + 1e-9) + 1)).value;
            if (sense * (next - run.high) > 0)
                next = run.high;
            bool even = fabs(multiple - rint(multiple)) < 1e-9;
            bool safe = (even || at == run.low) && step_is_safe(table, id, blocks, at, next);
            /* From an odd start the way to the next multiple is short, so a whole step is tried
             * too. */
            if (safe && !even)
                safe = step_is_safe(table, id, blocks, at, at + sense * fmin(step, length));
            if (safe)
                break;
            if (step < 1e-7 * fabs(at) + 1e-12 * length || filled->count > MOST_AUTOMATIC_POINTS)
                return FAIL(
                    job, filled->place,
                    "no round step near %s %s keeps within the tolerance, for the curve is too "
                    "steep or has a step there; end the auto range short of it, or allow more",
                    figure_short(job, at, 7), filled->unit.label);
        }
        at = next;
        longest = fmin(round_step(length / 4), 10 * step);
        grid_append(job, filled, round_point(at));
    }
    return true;
}

bool table_fill_automatic(Job *job, Table *table)
{
    AxisId id = grid_is_automatic(&table->axes[ROWS].grid) ? ROWS : BLOCKS;
    Grid *grid = &table->axes[id].grid;
    if (!grid_is_automatic(grid))
        return true;
    if (table_states(table) > 20000)
        return FAIL(job, grid->place,
                    "the table's other grid has more than 10,000 points, which is the limit for an "
                    "auto step; give the steps yourself");
    Block *blocks = NEW(job, Block, table_blocks(table));
    /* A block that the table lacks is marked, and no step is tried on it. */
    for (int i = 0; i < table_blocks(table); i++)
        if (sweep_block(NULL, table, i, &blocks[i]) != PRESENT && id == ROWS)
            blocks[i].at[BLOCKS] = NAN;
    Grid filled = {.unit = grid->unit, .has_unit = grid->has_unit, .place = grid->place};
    for (const Run *run = grid->runs.at; run < grid->runs.at + grid->runs.count; run++) {
        if (run->automatic &&
            !fill_run(job, table, id, blocks,
                      (Range){run->first.value, grid_point(grid, run->offset + 1).value}, &filled))
            return false;
        for (int i = 0; !run->automatic && i < run->count; i++)
            grid_append(job, &filled, grid_point(grid, run->offset + i));
    }
    *grid = filled;
    return true;
}
