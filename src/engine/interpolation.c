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
    const Block *block = interval->block;
    Block moved;
    if (interval->axis != ROWS) {
        moved = *block;
        moved.at[BLOCKS] = at;
        block = &moved;
        at = interval->row_at;
    }
    if ((block == &moved && block_prepare(NULL, interval->table, &moved) != PRESENT) ||
        row_compute(NULL, interval->table, block, at, row) != PRESENT)
        return false;
    if (interval->table->has_rivals)
        rivals_fill(interval->table, block, 0, row);
    return true;
}

/* The worst error at the points that cut the interval into `parts`. */
static double error_within(const Interval *interval, int parts, int *worst_column)
{
    double worst = 0;
    Row row;
    for (int part = 1; part < parts; part++) {
        double share = (double)part / parts;
        if (!row_on(interval, interval->from + share * (interval->to - interval->from), &row))
            continue;
        for (int i = 0; i < interval->table->columns.count; i++) {
            const Column *column = &interval->table->columns.at[i];
            double miss = fabs(interval->first[i] +
                               share * (interval->last[i] - interval->first[i]) - row.values[i]);
            double size = fabs(row.values[i]);
            if (column->type == NUMBER_CELLS && miss > worst * size &&
                miss > 1e-10 * (size + 1e-3) &&
                miss > figure_resolution(size, column->precision) / 2) {
                worst = miss / size;
                *worst_column = i;
            }
        }
    }
    return worst;
}

typedef struct {
    Job *job;
    const Sheet *sheet;
    Block block;
    int index;
    InterpolationError worst;
    int counts[400], total; /* of intervals, by twentieths of a decade of error */
} Survey;

static void survey_interval(Survey *survey, const SheetRow *from, const SheetRow *to)
{
    if (!from || !to || fabs(to->at - from->at) <= 1e-9 * fabs(to->at))
        return;
    Interval interval = {survey->sheet->table, &survey->block, ROWS, 0, from->at, to->at,
                         from->values,         to->values};
    int column = 0;
    double error = error_within(&interval, 2, &column);
    /* The middle is nearly always the worst place; only a likely record is searched closely. */
    if (error > 0.7 * survey->worst.error ||
        (error == 0 && survey->total < 2000 && survey->worst.error == 0))
        error = error_within(&interval, survey->total < 20000 ? FINE : 4, &column);
    if (!survey->worst.from || error > survey->worst.error)
        survey->worst = (InterpolationError){error, column, survey->index, from, to, 0};
    survey->counts[error > 1e-15 ? (int)fmin(ceil(20 * log10(error)) + 300, 399) : 0]++;
    survey->total++;
}

static bool spans(const SheetRow *from, const SheetRow *to, double at)
{
    return (from->at - at) * (to->at - at) < 0;
}

/* No one interpolates across a change of phase: each side goes to its saturated row instead. That
 * counts only where the grid itself reaches the line. */
static void survey_block(Survey *survey)
{
    const Sheet *sheet = survey->sheet;
    const Axis *axis = &sheet->table->axes[ROWS];
    const SheetRow *liquid = sheet_row(sheet, survey->index, LIQUID_SLOT),
                   *vapor = sheet_row(sheet, survey->index, VAPOR_SLOT);
    const SheetRow *line = vapor ? vapor : liquid;
    for (int slot = 1; slot < sheet->slots; slot++) {
        const SheetRow *ends[2] = {sheet_row(sheet, survey->index, slot - 1),
                                   sheet_row(sheet, survey->index, slot)};
        SheetRow blank[2] = {{0}};
        for (int i = 0; i < 2 && line; i++)
            blank[i].at =
                ends[i] ? ends[i]->at
                        : point_inner(sheet->table, axis, grid_point(&axis->grid, slot - 1 + i));
        bool changes =
            line &&
            (spans(&blank[0], &blank[1], line->at) ||
             (ends[0] && ends[1] && (ends[0]->phase == LIQUID) != (ends[1]->phase == LIQUID)));
        for (int i = 0; i < 2 && changes; i++)
            survey_interval(survey, ends[i] && ends[i]->phase != LIQUID ? vapor : ends[i],
                            ends[i] && ends[i]->phase != LIQUID ? ends[i] : liquid);
        if (!changes)
            survey_interval(survey, ends[0], ends[1]);
    }
}

InterpolationError interpolation_error(Job *job, const Sheet *sheet)
{
    Survey survey = {.job = job, .sheet = sheet};
    for (; survey.index < sheet->blocks && table_is_swept(sheet->table) && !sheet->table->cycle;
         survey.index++)
        if (sweep_block(NULL, sheet->table, survey.index, &survey.block) == PRESENT)
            survey_block(&survey);
    int bin = 0;
    for (int seen = survey.counts[0]; seen < 0.9 * survey.total; seen += survey.counts[bin])
        bin++;
    survey.worst.usual = bin ? fmin(pow(10, (bin - 300) / 20.0), survey.worst.error) : 0;
    return survey.worst;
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
    int column;
    interval.first = ends[0].values;
    interval.last = ends[1].values;
    if (!crosses || !isobars || (interval.axis == ROWS && !interval.block->divide.boils))
        return present[0] && present[1] ? error_within(&interval, FINE, &column) : 0;
    double worst = 0;
    for (int i = 0; i < 2 && interval.axis == ROWS; i++) {
        if (!present[i] ||
            isobar_saturated(NULL, interval.table, interval.block,
                             ends[i].phase == LIQUID ? LIQUID : VAPOR, &saturated) != PRESENT)
            continue;
        Interval side = {interval.table, interval.block,   ROWS,          0, saturated.at,
                         ends[i].at,     saturated.values, ends[i].values};
        worst = fmax(worst, error_within(&side, FINE, &column));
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
