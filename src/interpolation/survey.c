#include "interpolation/survey.h"

#include "engine/rivals.h"
#include "interpolation/auto_grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A table of more cells than this is tried at the middle of each interval alone, and between its
 * blocks on some rows only. Its worst places are then searched closely. */
enum { FEW_CELLS = 2000 };

/* An error below this share of a column's values gets no mark. */
#define SLIGHT 1e-3

/* The most parts that an interval is cut into. */
enum { FINE = 16 };

typedef struct {
    const Sheet *sheet;
    const Table *table;
    int first, end;    /* the slots in hand */
    int parts;         /* that an interval is cut into */
    Block inner[FINE]; /* the block in hand; or those at the cuts between it and the next */
    bool prepared[FINE];
    int scale_of[MOST_COLUMNS];
    int measured[MOST_COLUMNS], measured_count; /* the columns that are interpolated */
    ErrorMap map;
    Survey survey;
} Surveyor;

static Range span_of(const Sheet *sheet, int index)
{
    Range span = {INFINITY, -INFINITY};
    for (int i = 0; i < sheet->blocks * (sheet->slots - LIQUID_SLOT); i++) {
        double value = sheet->rows[i] ? sheet->rows[i]->values[index] : NAN;
        span.low = value < span.low ? value : span.low;
        span.high = value > span.high ? value : span.high;
    }
    return span;
}

/* Whether the column's values come so near zero that a relative error would mean nothing. */
static bool passes_zero(const Sheet *sheet, int index)
{
    const Column *column = &sheet->table->columns.at[index];
    Range span = span_of(sheet, index);
    /* An energy or an entropy has an arbitrary zero, and may begin just beside it. */
    double near = column->precision.rounding == DECIMALS ? 0.02 * (span.high - span.low) : 0;
    return span.low <= near && span.high >= -near && span.low < span.high;
}

/* Arguments and words are not interpolated. */
static bool is_measured(const Table *table, int column)
{
    for (int id = 0; id < AXIS_COUNT; id++)
        if (table->axes[id].column == column)
            return false;
    return table->columns.at[column].type == NUMBER_CELLS &&
           !((table->heads | table->implied) >> column & 1);
}

/* Scale 0 is of relative errors. Each unit in which a column passes zero gets a scale of its own.
 */
static void choose_scales(Surveyor *surveyor)
{
    const Columns *columns = &surveyor->table->columns;
    Survey *survey = &surveyor->survey;
    survey->scale_count = 1;
    survey->scales[0].slight = SLIGHT;
    for (int i = 0; i < columns->count; i++)
        if (is_measured(surveyor->table, i))
            surveyor->measured[surveyor->measured_count++] = i;
    for (int i = 0; i < columns->count && survey->scale_count < MOST_SCALES; i++) {
        const Unit *unit = &columns->at[i].unit;
        /* The difference of two volumes ends at zero, but spans too many decades for one unit. */
        if (surveyor->scale_of[i] || unit->quantity == Q_VOLUME ||
            !is_measured(surveyor->table, i) || !passes_zero(surveyor->sheet, i))
            continue;
        for (int k = 0; k < columns->count; k++)
            if (columns->at[k].unit.quantity == unit->quantity &&
                strcmp(columns->at[k].unit.id, unit->id) == 0)
                surveyor->scale_of[k] = survey->scale_count;
        Range span = span_of(surveyor->sheet, i);
        survey->scales[survey->scale_count++] = (Measure){unit, SLIGHT * (span.high - span.low), 0};
    }
}

/* Compares the straight line with the `exact` row, `share` of the way along the interval, and keeps
 * the worst errors. `weights` are those of the two ends when p·v is interpolated; else NULL. */
static void compare(Surveyor *surveyor, IntervalErrors *interval, double share, const Row *exact,
                    const double *weights)
{
    for (int k = 0; k < surveyor->measured_count; k++) {
        int i = surveyor->measured[k];
        const Column *column = &surveyor->table->columns.at[i];
        double first = interval->from->values[i], last = interval->to->values[i],
               size = fabs(exact->values[i]);
        double miss = fabs(first + share * (last - first) - exact->values[i]);
        int scale = surveyor->scale_of[i];
        if (weights && column->unit.quantity == Q_VOLUME) {
            if (miss > surveyor->survey.plain_volume.error * size)
                surveyor->survey.plain_volume =
                    (Miss){miss / size, i, .from = interval->from, .to = interval->to};
            miss = fabs(weights[0] * first + weights[1] * last - exact->values[i]);
        }
        double error = scale ? miss : miss / size;
        if (error > interval->errors[scale] && isfinite(error) && miss_shows(column, miss, size)) {
            interval->errors[scale] = (float)error;
            interval->columns[scale] = (unsigned char)i;
        }
    }
}

static void measure_down(Surveyor *surveyor, IntervalErrors *interval, const SheetRow *from,
                         const SheetRow *to)
{
    Row exact;
    if (!from || !to || fabs(to->at - from->at) <= 1e-9 * fabs(to->at))
        return;
    IntervalErrors own = {.from = from, .to = to};
    for (int part = 1; part < surveyor->parts; part++) {
        double share = (double)part / surveyor->parts;
        if (row_with_rivals(surveyor->table, surveyor->inner,
                            from->at + share * (to->at - from->at), &exact))
            compare(surveyor, &own, share, &exact, NULL);
    }
    /* Of the two sides of a change of phase, the worse stands for both. */
    if (!interval->from || own.errors[0] > interval->errors[0])
        *interval = own;
}

/* The place of a slot on the row axis, whether or not the block has a row there. */
static double slot_place(const Sheet *sheet, const SheetRow *row, int slot)
{
    const Axis *axis = &sheet->table->axes[ROWS];
    return row ? row->at : point_inner(sheet->table, axis, grid_point(&axis->grid, slot));
}

/* Whether the block boils between two of its slots. */
static bool phase_changes(const Sheet *sheet, int block, int first_slot, int last_slot)
{
    const SheetRow *first = sheet_row(sheet, block, first_slot);
    const SheetRow *last = sheet_row(sheet, block, last_slot);
    const SheetRow *saturated = sheet_row(sheet, block, VAPOR_SLOT);
    if (!saturated)
        saturated = sheet_row(sheet, block, LIQUID_SLOT);
    if (!saturated)
        return false;
    double before = slot_place(sheet, first, first_slot) - saturated->at;
    double after = slot_place(sheet, last, last_slot) - saturated->at;
    return before * after < 0 ||
           (first && last && (first->phase == LIQUID) != (last->phase == LIQUID));
}

/* Measures from a row, which may be NULL, to the saturated row of its own phase. */
static void measure_to_saturation(Surveyor *surveyor, IntervalErrors *interval, int block,
                                  const SheetRow *row)
{
    if (row && row->phase == LIQUID)
        measure_down(surveyor, interval, row, sheet_row(surveyor->sheet, block, LIQUID_SLOT));
    else if (row)
        measure_down(surveyor, interval, sheet_row(surveyor->sheet, block, VAPOR_SLOT), row);
}

/* No one interpolates across a change of phase: each side goes to its saturated row instead. That
 * counts only where the grid itself reaches the line. */
static void survey_down(Surveyor *surveyor, int block)
{
    const Sheet *sheet = surveyor->sheet;
    if (sweep_block(NULL, sheet->table, block, surveyor->inner) != PRESENT)
        return;
    for (int slot = surveyor->first > 0 ? surveyor->first : 1; slot < surveyor->end; slot++) {
        if (!block_has_slot(sheet->table, block, slot))
            continue;
        int previous = slot - 1;
        while (previous > 0 && !block_has_slot(sheet->table, block, previous))
            previous--;
        const SheetRow *from = sheet_row(sheet, block, previous);
        const SheetRow *to = sheet_row(sheet, block, slot);
        IntervalErrors *interval = &surveyor->map.intervals[block * sheet->slots + slot];
        *interval = (IntervalErrors){0};
        if (phase_changes(sheet, block, previous, slot)) {
            measure_to_saturation(surveyor, interval, block, from);
            measure_to_saturation(surveyor, interval, block, to);
        } else {
            measure_down(surveyor, interval, from, to);
        }
    }
}

/* Steam above the critical pressure goes on from the vapor without a break. */
static bool of_one_phase(Phase a, Phase b)
{
    bool a_is_gas = a == VAPOR || a == SUPERCRITICAL, b_is_gas = b == VAPOR || b == SUPERCRITICAL;
    return a == b || (a_is_gas && b_is_gas);
}

static void measure_across(Surveyor *surveyor, IntervalErrors *interval, const Block ends[2])
{
    Row exact;
    for (int part = 1; part < surveyor->parts; part++) {
        double share = (double)part / surveyor->parts, p = surveyor->inner[part].at[BLOCKS];
        double weights[] = {(1 - share) * ends[0].at[BLOCKS] / p, share * ends[1].at[BLOCKS] / p};
        bool gas = interval->from->phase != LIQUID &&
                   axis_is_of(&surveyor->table->axes[BLOCKS], Q_PRESSURE);
        if (surveyor->prepared[part] &&
            row_with_rivals(surveyor->table, &surveyor->inner[part], interval->from->at, &exact))
            compare(surveyor, interval, share, &exact, gas ? weights : NULL);
    }
}

/* Measures between two blocks on every `stride`th row. The rows between take the last errors. */
static void survey_across(Surveyor *surveyor, int block, int next, int stride)
{
    const Sheet *sheet = surveyor->sheet;
    Block ends[2];
    if (sweep_block(NULL, sheet->table, block, &ends[0]) != PRESENT ||
        sweep_block(NULL, sheet->table, next, &ends[1]) != PRESENT)
        return;
    for (int part = 1; part < surveyor->parts; part++) {
        Block *inner = &surveyor->inner[part];
        *inner = ends[0];
        inner->at[BLOCKS] += (ends[1].at[BLOCKS] - ends[0].at[BLOCKS]) * part / surveyor->parts;
        surveyor->prepared[part] = block_prepare(NULL, sheet->table, inner) == PRESENT;
    }
    IntervalErrors last = {0};
    for (int slot = surveyor->first, due = 0; slot < surveyor->end; slot++) {
        IntervalErrors interval = {.from = sheet_row(sheet, block, slot),
                                   .to = sheet_row(sheet, next, slot)};
        if (!interval.from || !interval.to ||
            !of_one_phase(interval.from->phase, interval.to->phase)) {
            due = 0;
            continue;
        }
        if (due-- == 0) {
            measure_across(surveyor, &interval, ends);
            last = interval;
            due = stride - 1;
        }
        surveyor->map.intervals[block * sheet->slots + slot] = last;
    }
}

static void survey_block(Surveyor *surveyor, AxisId axis, int block, int stride)
{
    int next = block + surveyor->map.step;
    if (axis == ROWS)
        survey_down(surveyor, block);
    else if (next < surveyor->sheet->blocks)
        survey_across(surveyor, block, next, stride);
}

static int parts_for(int cells)
{
    if (cells < FEW_CELLS / 10)
        return FINE;
    return cells < FEW_CELLS ? 4 : 2;
}

static void mark_rough_rows(Surveyor *surveyor)
{
    const Sheet *sheet = surveyor->sheet;
    for (int i = 0; i < sheet->blocks * sheet->slots; i++) {
        SheetRow *row = sheet_row(sheet, i / sheet->slots, i % sheet->slots);
        if (row && interval_is_rough(&surveyor->survey, &surveyor->map.intervals[i])) {
            row->rough = true;
            surveyor->survey.rough_count++;
        }
    }
}

Survey survey_of(Job *job, const Sheet *sheet, AxisId axis)
{
    const Table *table = sheet->table;
    int cells = sheet->blocks * sheet->slots, step = axis_count(&table->axes[SUBBLOCKS]),
        stride = 1 + cells / (2 * FEW_CELLS);
    if (!table_is_swept(table) || table->cycle || (axis == BLOCKS && sheet->blocks <= step))
        return (Survey){0};
    /* Too large to leave in the job's memory, where it would stay while the pages are made. */
    void **intervals = job_holder(job);
    *intervals = calloc((size_t)cells, sizeof(IntervalErrors));
    if (!*intervals)
        job_abandon(job);
    Surveyor surveyor = {.sheet = sheet,
                         .table = table,
                         .end = sheet->slots,
                         .parts = parts_for(cells),
                         .map = {*intervals, sheet->blocks, sheet->slots, step}};
    choose_scales(&surveyor);
    for (int block = 0; block < sheet->blocks; block++)
        survey_block(&surveyor, axis, block, stride);
    error_map_summarise(job, surveyor.map, &surveyor.survey);
    /* The places that will be named are measured again, closely. */
    surveyor.parts = FINE;
    for (int i = 0; i < surveyor.survey.spot_count && i < MOST_SPOTS; i++) {
        const Miss *worst = &surveyor.survey.spots[i].worst;
        surveyor.first = (int)fmax(worst->slot - stride, 0);
        surveyor.end = (int)fmin(worst->slot + stride + 1, sheet->slots);
        survey_block(&surveyor, axis, worst->block, 1);
    }
    if (surveyor.survey.spot_count)
        error_map_summarise(job, surveyor.map, &surveyor.survey);
    if (axis == ROWS)
        mark_rough_rows(&surveyor);
    free(*intervals);
    *intervals = NULL;
    return surveyor.survey;
}
