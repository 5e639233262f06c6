#include "engine/survey.h"

#include "engine/interpolation.h"
#include "engine/rivals.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A table of more cells than this is tried at the middle of each interval alone, and between its
 * blocks on some rows only. Its worst places are then searched closely. */
enum { FEW_CELLS = 2000, FINE = 16 };

typedef struct {
    const Sheet *sheet;
    const Table *table;
    int first, end;    /* the slots in hand */
    int parts;         /* that an interval is cut into */
    Block inner[FINE]; /* the block in hand; or those at the cuts between it and the next */
    bool prepared[FINE];
    int scale_of[MOST_COLUMNS];
    Terrain terrain;
    Survey survey;
} Surveyor;

static bool passes_zero(const Sheet *sheet, int index)
{
    const Column *column = &sheet->table->columns.at[index];
    Range span = {INFINITY, -INFINITY};
    for (int i = 0; i < sheet->blocks * (sheet->slots - LIQUID_SLOT); i++) {
        double value = sheet->rows[i] ? sheet->rows[i]->values[index] : NAN;
        span.low = value < span.low ? value : span.low;
        span.high = value > span.high ? value : span.high;
    }
    /* An energy or an entropy has an arbitrary zero, and may begin just beside it. */
    double near = column->precision.rounding == DECIMALS ? 0.02 * (span.high - span.low) : 0;
    return span.low <= near && span.high >= -near && span.low < span.high;
}

static bool is_measured(const Table *table, int column)
{
    for (int id = 0; id < AXIS_COUNT; id++)
        if (table->axes[id].column == column)
            return false;
    return table->columns.at[column].type == NUMBER_CELLS &&
           !((table->heads | table->implied) >> column & 1);
}

static void choose_scales(Surveyor *surveyor)
{
    const Columns *columns = &surveyor->table->columns;
    Survey *survey = &surveyor->survey;
    survey->scale_count = 1;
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
        survey->scales[survey->scale_count++].unit = unit;
    }
}

/* `weights` are those of the two ends when p·v is interpolated; else NULL. */
static void compare(Surveyor *surveyor, Gap *gap, double share, const Row *exact,
                    const double *weights)
{
    for (int i = 0; i < surveyor->table->columns.count; i++) {
        const Column *column = &surveyor->table->columns.at[i];
        double first = gap->from->values[i], last = gap->to->values[i],
               size = fabs(exact->values[i]);
        double miss = fabs(first + share * (last - first) - exact->values[i]);
        int scale = surveyor->scale_of[i];
        if (!is_measured(surveyor->table, i))
            continue;
        if (weights && column->unit.quantity == Q_VOLUME) {
            if (miss > surveyor->survey.plain_volume.error * size)
                surveyor->survey.plain_volume =
                    (Miss){miss / size, i, .from = gap->from, .to = gap->to};
            miss = fabs(weights[0] * first + weights[1] * last - exact->values[i]);
        }
        double error = scale ? miss : miss / size;
        if (error > gap->errors[scale] && isfinite(error) && miss_shows(column, miss, size)) {
            gap->errors[scale] = (float)error;
            gap->columns[scale] = (unsigned char)i;
        }
    }
}

static void measure_down(Surveyor *surveyor, Gap *gap, const SheetRow *from, const SheetRow *to)
{
    Row exact;
    if (!from || !to || fabs(to->at - from->at) <= 1e-9 * fabs(to->at))
        return;
    Gap own = {.from = from, .to = to};
    for (int part = 1; part < surveyor->parts; part++) {
        double share = (double)part / surveyor->parts;
        if (row_with_rivals(surveyor->table, surveyor->inner,
                            from->at + share * (to->at - from->at), &exact))
            compare(surveyor, &own, share, &exact, NULL);
    }
    /* Of the two sides of a change of phase, the worse stands for both. */
    if (!gap->from || own.errors[0] > gap->errors[0])
        *gap = own;
}

/* No one interpolates across a change of phase: each side goes to its saturated row instead. That
 * counts only where the grid itself reaches the line. */
static void survey_down(Surveyor *surveyor, int block)
{
    const Sheet *sheet = surveyor->sheet;
    const Axis *axis = &sheet->table->axes[ROWS];
    const SheetRow *liquid = sheet_row(sheet, block, LIQUID_SLOT),
                   *vapor = sheet_row(sheet, block, VAPOR_SLOT);
    const SheetRow *line = vapor ? vapor : liquid;
    if (sweep_block(NULL, sheet->table, block, surveyor->inner) != PRESENT)
        return;
    for (int slot = surveyor->first + !surveyor->first; slot < surveyor->end; slot++) {
        int slots[2] = {slot - 1, slot};
        if (!block_has_slot(sheet->table, block, slot))
            continue;
        while (slots[0] > 0 && !block_has_slot(sheet->table, block, slots[0]))
            slots[0]--;
        const SheetRow *ends[2] = {sheet_row(sheet, block, slots[0]),
                                   sheet_row(sheet, block, slot)};
        Gap *gap = &surveyor->terrain.gaps[block * sheet->slots + slot];
        double sides = 1;
        *gap = (Gap){0};
        for (int i = 0; i < 2 && line; i++)
            sides *=
                (ends[i] ? ends[i]->at
                         : point_inner(sheet->table, axis, grid_point(&axis->grid, slots[i]))) -
                line->at;
        bool changes =
            line && (sides < 0 || (ends[0] && ends[1] &&
                                   (ends[0]->phase == LIQUID) != (ends[1]->phase == LIQUID)));
        for (int i = 0; i < 2 && changes; i++)
            measure_down(surveyor, gap, ends[i] && ends[i]->phase != LIQUID ? vapor : ends[i],
                         ends[i] && ends[i]->phase != LIQUID ? ends[i] : liquid);
        if (!changes)
            measure_down(surveyor, gap, ends[0], ends[1]);
    }
}

/* Steam above the critical pressure goes on from the vapor without a break. */
static bool of_one_phase(Phase a, Phase b)
{
    return (a == SUPERCRITICAL ? VAPOR : a) == (b == SUPERCRITICAL ? VAPOR : b);
}

static void measure_across(Surveyor *surveyor, Gap *gap, const Block ends[2])
{
    Row exact;
    for (int part = 1; part < surveyor->parts; part++) {
        double share = (double)part / surveyor->parts, p = surveyor->inner[part].at[BLOCKS];
        double weights[] = {(1 - share) * ends[0].at[BLOCKS] / p, share * ends[1].at[BLOCKS] / p};
        bool gas =
            gap->from->phase != LIQUID && axis_is_of(&surveyor->table->axes[BLOCKS], Q_PRESSURE);
        if (surveyor->prepared[part] &&
            row_with_rivals(surveyor->table, &surveyor->inner[part], gap->from->at, &exact))
            compare(surveyor, gap, share, &exact, gas ? weights : NULL);
    }
}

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
    Gap last = {0};
    for (int slot = surveyor->first, due = 0; slot < surveyor->end; slot++) {
        Gap gap = {.from = sheet_row(sheet, block, slot), .to = sheet_row(sheet, next, slot)};
        if (!gap.from || !gap.to || !of_one_phase(gap.from->phase, gap.to->phase)) {
            due = 0;
            continue;
        }
        if (due-- == 0) {
            measure_across(surveyor, &gap, ends);
            last = gap;
            due = stride - 1;
        }
        surveyor->terrain.gaps[block * sheet->slots + slot] = last;
    }
}

static void survey_block(Surveyor *surveyor, AxisId axis, int block, int stride)
{
    int next = block + surveyor->terrain.step;
    if (axis == ROWS)
        survey_down(surveyor, block);
    else if (next < surveyor->sheet->blocks)
        survey_across(surveyor, block, next, stride);
}

Survey survey_of(Job *job, const Sheet *sheet, AxisId axis)
{
    const Table *table = sheet->table;
    int cells = sheet->blocks * sheet->slots, step = axis_count(&table->axes[SUBBLOCKS]),
        stride = 1 + cells / (2 * FEW_CELLS);
    if (!table_is_swept(table) || table->cycle || (axis == BLOCKS && sheet->blocks <= step))
        return (Survey){0};
    /* Too large to leave in the job's memory, where it would stay while the pages are made. */
    void **gaps = job_holder(job);
    *gaps = calloc((size_t)cells, sizeof(Gap));
    if (!*gaps)
        job_abandon(job);
    Surveyor surveyor = {sheet,
                         table,
                         0,
                         sheet->slots,
                         cells < FEW_CELLS / 10 ? FINE
                         : cells < FEW_CELLS    ? 4
                                                : 2,
                         .terrain = {*gaps, sheet->blocks, sheet->slots, step}};
    choose_scales(&surveyor);
    for (int block = 0; block < sheet->blocks; block++)
        survey_block(&surveyor, axis, block, stride);
    terrain_summarise(job, surveyor.terrain, &surveyor.survey);
    surveyor.parts = FINE;
    for (int i = 0; i < surveyor.survey.spot_count && i < MOST_SPOTS; i++) {
        const Miss *worst = &surveyor.survey.spots[i].worst;
        surveyor.first = (int)fmax(worst->slot - stride, 0);
        surveyor.end = (int)fmin(worst->slot + stride + 1, sheet->slots);
        survey_block(&surveyor, axis, worst->block, 1);
    }
    if (surveyor.survey.spot_count)
        terrain_summarise(job, surveyor.terrain, &surveyor.survey);
    free(*gaps);
    *gaps = NULL;
    return surveyor.survey;
}
