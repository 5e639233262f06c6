#include "engine/sweep.h"

#include "engine/isobar.h"
#include "engine/rivals.h"

#include <math.h>

enum { BATCH = 64 };

typedef struct {
    Job *job;
    Job *strict; /* the job, or NULL if rows out of range are just left out */
    const Table *table;
    RowVisitor *visit;
    void *context;
    int index;
    Block block;
    Point points[AXIS_COUNT];
    bool falling;       /* the row grid */
    bool saturated_due; /* the isobar's saturated rows are still to come */
    int until_report;
} Sweep;

static void block_points(const Table *table, int index, Point points[AXIS_COUNT])
{
    int throttles = axis_count(&table->axes[SUBBLOCKS]);
    for (int id = BLOCKS; id < ROWS; id++)
        points[id] = table->axes[id].key
                         ? grid_point(&table->axes[id].grid,
                                      id == BLOCKS ? index / throttles : index % throttles)
                         : (Point){0};
}

Verdict sweep_block(Job *job, const Table *table, int index, Block *block)
{
    Point points[AXIS_COUNT];
    block_points(table, index, points);
    for (int id = BLOCKS; id < ROWS; id++)
        block->at[id] = table->axes[id].key ? point_inner(table, &table->axes[id], points[id]) : 0;
    return block_prepare(job, table, block);
}

/* A grid point is printed as it was written, not as it comes back from the model. */
static bool deliver(Sweep *sweep, int slot, Row *row)
{
    row->block = sweep->index;
    row->slot = slot;
    for (int id = 0; id < (slot < 0 ? ROWS : AXIS_COUNT); id++) {
        int column = sweep->table->axes[id].column;
        Point point = sweep->points[id];
        if (column < 0)
            continue;
        row->values[column] = point.landmark ? row->values[column] : point.value;
        row->decimals[column] = (signed char)(point.landmark ? AS_LANDMARK : point.decimals);
    }
    if (sweep->table->has_rivals)
        rivals_fill(sweep->table, &sweep->block, slot, row);
    if (--sweep->until_report < 0) {
        sweep->until_report = 4096;
        job_progress(sweep->job, sweep->table->part->id,
                     (sweep->index + fmax(slot, 0) / sweep->table->axes[ROWS].grid.count) /
                         table_blocks(sweep->table));
    }
    return sweep->visit(sweep->context, row);
}

static bool may_go_on(const Sweep *sweep)
{
    return sweep->job->status == STEAMTAB_OK;
}

static bool deliver_saturated(Sweep *sweep)
{
    Row row;
    sweep->saturated_due = false;
    for (int i = 0; i < 2; i++) {
        Phase side = (i == 0) != sweep->falling ? LIQUID : VAPOR;
        if (isobar_saturated(sweep->strict, sweep->table, &sweep->block, side, &row) == PRESENT &&
            !deliver(sweep, side == LIQUID ? LIQUID_SLOT : VAPOR_SLOT, &row))
            return false;
    }
    return may_go_on(sweep);
}

static bool sweep_singly(Sweep *sweep, int first, int end)
{
    const Axis *axis = &sweep->table->axes[ROWS];
    Row row;
    for (int slot = first; slot < end && may_go_on(sweep); slot++) {
        sweep->points[ROWS] = grid_point(&axis->grid, slot);
        if (block_has_slot(sweep->table, sweep->index, slot) &&
            row_compute(sweep->strict, sweep->table, &sweep->block,
                        point_inner(sweep->table, axis, sweep->points[ROWS]), &row) == PRESENT &&
            !deliver(sweep, slot, &row))
            return false;
    }
    return may_go_on(sweep);
}

/* Neighbouring points of one isobar and one branch, which the model takes together. */
typedef struct {
    State states[BATCH];
    Point points[BATCH];
    double at[BATCH];
    int first, count;
} Batch;

static bool flush(Sweep *sweep, Batch *batch)
{
    int count = batch->count;
    batch->count = 0;
    if (!count)
        return true;
    Phase branch = batch->states[0].phase;
    if (sweep->saturated_due && (branch == VAPOR) != sweep->falling && !deliver_saturated(sweep))
        return false;
    if (!model_states(sweep->table->conditions.model, branch, sweep->table->detail, batch->states,
                      count))
        return sweep_singly(sweep, batch->first, batch->first + count);
    Row row;
    for (int i = 0; i < count; i++) {
        sweep->points[ROWS] = batch->points[i];
        isobar_finish(sweep->table, &sweep->block, batch->at[i], &batch->states[i], &row);
        if (!deliver(sweep, batch->first + i, &row))
            return false;
    }
    return true;
}

static bool sweep_isobar(Sweep *sweep)
{
    const Axis *axis = &sweep->table->axes[ROWS];
    Batch batch;
    batch.count = 0;
    sweep->saturated_due = true;
    for (int slot = 0; slot < axis->grid.count && may_go_on(sweep); slot++) {
        Point point = grid_point(&axis->grid, slot);
        double at = point_inner(sweep->table, axis, point);
        State state;
        bool present =
            block_has_slot(sweep->table, sweep->index, slot) &&
            isobar_locate(sweep->strict, sweep->table, &sweep->block, at, &state) == PRESENT;
        if (batch.count &&
            (!present || batch.count == BATCH || state.phase != batch.states[0].phase) &&
            !flush(sweep, &batch))
            return false;
        if (!present)
            continue;
        batch.first = slot - batch.count;
        batch.states[batch.count] = state;
        batch.points[batch.count] = point;
        batch.at[batch.count++] = at;
    }
    return may_go_on(sweep) && flush(sweep, &batch) &&
           (!sweep->saturated_due || deliver_saturated(sweep));
}

bool sweep(Job *job, const Table *table, RowVisitor *visit, void *context)
{
    const Axis *rows = &table->axes[ROWS];
    Sweep sweep = {.job = job,
                   .strict = table->lenient ? NULL : job,
                   .table = table,
                   .visit = visit,
                   .context = context};
    sweep.falling = point_inner(table, rows, grid_point(&rows->grid, 0)) >
                    point_inner(table, rows, grid_point(&rows->grid, rows->grid.count - 1));
    for (; sweep.index < table_blocks(table) && may_go_on(&sweep); sweep.index++) {
        block_points(table, sweep.index, sweep.points);
        if (sweep_block(sweep.strict, table, sweep.index, &sweep.block) != PRESENT)
            continue;
        if (!(table->kind->sides ? sweep_isobar(&sweep)
                                 : sweep_singly(&sweep, 0, rows->grid.count)))
            return false;
    }
    return may_go_on(&sweep);
}

typedef struct {
    uint64_t possible, found; /* a bit for each column */
    bool may_be_cold, cold;
} Doubts;

/* Stops the sweep once all that is possible has been found. */
static bool find_doubts(void *context, const Row *row)
{
    Doubts *doubts = context;
    doubts->found |= row->doubted;
    doubts->cold |= row->too_cold;
    return (doubts->found & doubts->possible) != doubts->possible ||
           (doubts->may_be_cold && !doubts->cold);
}

static const Model *model_of(const Table *table, int column)
{
    const Model *other = table->columns.at[column].other;
    return other ? other : table->conditions.model;
}

/* A long table is swept an extra time only if it can reach the doubtful states. */
static bool may_doubt(const Table *table, const Model *model)
{
    const Axis *rows = &table->axes[ROWS];
    double limit = model->traits.conjecture_above;
    if (limit == 0 || (limit > model->line.high && table->kind->columns->sides[0]))
        return false;
    if (limit < model->line.high)
        return !table->kind->sides || model_divide(model, model->pressures.high).t > limit + 1e-6;
    bool hot = !axis_is_of(rows, Q_TEMPERATURE);
    for (const Run *run = rows->grid.runs.at; run < rows->grid.runs.at + rows->grid.runs.count;
         run++)
        hot |= fmax(point_inner(table, rows, run->first),
                    point_inner(table, rows,
                                grid_point(&rows->grid, run->offset + run->count - 1))) > limit;
    return hot;
}

/* Whether the column's model has states so cold that the column's formula is extrapolated. */
static bool may_be_too_cold(const Table *table, int column)
{
    const Model *model = model_of(table, column);
    const OwnRange *range = table->columns.at[column].row->range;
    return range && model->formulation->states &&
           model->formulation->temperatures(model, model->pressures.low).low <
               range->extrapolated_below;
}

TableDoubts table_doubts(Job *job, const Table *table)
{
    Doubts doubts = {0};
    for (int i = 0; i < table->columns.count && table_is_swept(table); i++) {
        doubts.possible |= (uint64_t)may_doubt(table, model_of(table, i)) << i;
        doubts.may_be_cold |= may_be_too_cold(table, i);
    }
    if (doubts.possible || doubts.may_be_cold)
        (void)sweep(job, table, find_doubts, &doubts);
    TableDoubts found = {.too_cold = doubts.cold};
    for (int i = 0; i < table->columns.count && doubts.found; i++)
        if (doubts.found >> i & 1)
            PUSH(job, found.models, model_of(table, i));
    return found;
}
