#include "engine/interpolation.h"

#include "base/text.h"
#include "engine/isobar.h"

#include "engine/rivals.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_AUTOMATIC_POINTS = 20000, FINE = 16 };

/* Two rows of a table, and where they stand on the axis between them. */
typedef struct {
    const Table *table;
    const Block *block;
    AxisId axis;
    double row_at; /* when the axis is BLOCKS */
    double from, to;
    const double *first, *last;
} Interval;

static bool row_on(const Interval *interval, double at, Row *row)
{
    if (interval->axis != ROWS) {
        Block moved = *interval->block;
        moved.at[BLOCKS] = at;
        return block_prepare(NULL, interval->table, &moved) == PRESENT &&
               row_with_rivals(interval->table, &moved, interval->row_at, row);
    }
    return row_with_rivals(interval->table, interval->block, at, row);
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
    for (int part = 1; part < FINE; part++) {
        double share = (double)part / FINE;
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

/* The error from one point to another of an isobar or any other block, by way of the saturated
 * rows where it crosses the line. */
static double error_along(Interval interval)
{
    Row ends[2], saturated;
    bool present[2] = {row_on(&interval, interval.from, &ends[0]),
                       row_on(&interval, interval.to, &ends[1])};
    bool crosses = present[0] != present[1] ||
                   (present[0] && (ends[0].phase == LIQUID) != (ends[1].phase == LIQUID));
    bool isobars = interval.table->kind->sides;
    interval.first = ends[0].values;
    interval.last = ends[1].values;
    if (!crosses || !isobars || (interval.axis == ROWS && !interval.block->divide.boils))
        return present[0] && present[1] ? error_within(&interval) : 0;
    double worst = 0;
    for (int i = 0; i < 2 && interval.axis == ROWS; i++) {
        if (!present[i] ||
            isobar_saturated(NULL, interval.table, interval.block,
                             ends[i].phase == LIQUID ? LIQUID : VAPOR, &saturated) != PRESENT)
            continue;
        Interval side = {interval.table, interval.block,   ROWS,          0, saturated.at,
                         ends[i].at,     saturated.values, ends[i].values};
        worst = fmax(worst, error_within(&side));
    }
    return worst;
}

/* Whether a step keeps within the tolerance in every block, or on every row. */
static bool step_is_safe(const Table *table, AxisId id, const Block *blocks, double from, double to)
{
    const Axis *rows = &table->axes[ROWS];
    const Unit *unit = &table->axes[id].grid.unit;
    int lines =
        id == ROWS ? table_blocks(table) : rows->grid.count * axis_count(&table->axes[SUBBLOCKS]);
    for (int i = 0; i < lines; i++) {
        Interval interval = {table,
                             &blocks[id == ROWS ? i : i / rows->grid.count],
                             id,
                             0,
                             unit_to_inner(unit, from),
                             unit_to_inner(unit, to),
                             NULL,
                             NULL};
        if (id != ROWS)
            interval.row_at =
                point_inner(table, rows, grid_point(&rows->grid, i % rows->grid.count));
        /* The margin covers what may lie between the points sampled. */
        if (!isnan(interval.block->at[BLOCKS]) && error_along(interval) > 0.98 * table->tolerance)
            return false;
    }
    return true;
}

static Point round_point(double value)
{
    Point point = {value, 0, NUMBERED};
    while (point.decimals < 15 &&
           fabs(rint(value * power_of_ten(point.decimals)) / power_of_ten(point.decimals) - value) >
               1e-13 * fabs(value))
        point.decimals++;
    point.value = rint(value * power_of_ten(point.decimals)) / power_of_ten(point.decimals) + 0.0;
    return point;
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
        for (;; step = round_step(step * 0.39)) {
            double multiple = sense * at / step;
            next = round_point(sense * step * (floor(multiple + 1e-9) + 1)).value;
            next = sense * (next - run.high) > 0 ? run.high : next;
            bool even = fabs(multiple - rint(multiple)) < 1e-9;
            if ((even || at == run.low) && step_is_safe(table, id, blocks, at, next) &&
                (even || step_is_safe(table, id, blocks, at, at + sense * fmin(step, length))))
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
                    "an auto step is tried on every other point of the table, and there are more "
                    "than the limit of 10,000; give the steps yourself");
    Block *blocks = NEW(job, Block, table_blocks(table));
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
