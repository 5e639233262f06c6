#include "engine/isobar.h"

#include <math.h>

Verdict isobar_prepare(Job *job, const Table *table, Block *block)
{
    const Model *model = table->conditions.model;
    double *p = &block->at[BLOCKS];
    if (!range_admit(model->pressures, p))
        return row_outside(job, table, BLOCKS, *p, "", model->pressures);
    if (!range_admit(model->line_p, p) && (axis_is_of(&table->axes[SUBBLOCKS], Q_DEGREES) ||
                                           axis_is_of(&table->axes[ROWS], Q_DEGREES)))
        return row_outside(job, table, BLOCKS, *p,
                           " for degrees of superheat, which are reckoned from saturation",
                           model->line_p);
    block->divide = model_divide(model, *p);
    block->temperatures = model->formulation->temperatures(model, *p);
    return isnan(block->divide.t) ? row_unsolved(job, table, block, NAN) : PRESENT;
}

Verdict isobar_point(Job *job, const Table *table, const Block *block, AxisId id, double at,
                     int sides, State *state)
{
    bool by_superheat = axis_is_of(&table->axes[id], Q_DEGREES);
    double origin = by_superheat ? block->divide.t : 0, t = origin + at;
    Range range = {by_superheat ? origin : block->temperatures.low, block->temperatures.high};
    if (!range_admit(range, &t))
        return row_outside(job, table, id, at, job ? block_text(job, table, block) : "",
                           (Range){range.low - origin, range.high - origin});
    Phase side = divide_side(block->divide, t);
    /* A point on the saturation line takes the phase that its table is about. */
    bool on_line = side == TWO_PHASE;
    if (on_line)
        side = sides & LIQUID_SIDE ? LIQUID : VAPOR;
    if (!(sides >> side & 1))
        return ABSENT;
    *state = BLANK_STATE;
    state->p = block->at[BLOCKS];
    state->t = t;
    state->phase = side;
    if (block->divide.boils && side == VAPOR)
        state->superheat = by_superheat ? at : on_line ? 0 : t - block->divide.t;
    if (on_line)
        state->x = side == VAPOR;
    return PRESENT;
}

Verdict isobar_locate(Job *job, const Table *table, const Block *block, double at, State *state)
{
    Verdict verdict = isobar_point(job, table, block, ROWS, at, table->kind->sides, state);
    return verdict == PRESENT && table->detail == TRANSPORT
               ? row_check_cover(job, table, block, at, state)
               : verdict;
}

void isobar_finish(const Table *table, const Block *block, double at, State *state, Row *row)
{
    Saturation line;
    /* On the line, the state is the saturated one itself, whatever the rounding of t. */
    if (!isnan(state->x) &&
        model_saturation_at_p(table->conditions.model, block->at[BLOCKS], table->detail, &line))
        *state = state_wet(&line, state->x);
    row_fill(table, state, state, at, row);
}

Verdict isobar_saturated(Job *job, const Table *table, const Block *block, Phase side, Row *row)
{
    if (!(table->kind->sides >> side & 1) || !block->divide.boils)
        return ABSENT;
    Saturation line;
    Verdict verdict = row_saturation(job, table, block, BLOCKS, block->at[BLOCKS], &line);
    if (verdict != PRESENT)
        return verdict;
    State state = state_wet(&line, side == VAPOR);
    row_fill(table, &state, &state, axis_is_of(&table->axes[ROWS], Q_DEGREES) ? 0 : line.t, row);
    return PRESENT;
}

Verdict isobar_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    State state = {0};
    Verdict verdict = isobar_locate(job, table, block, at, &state);
    if (verdict != PRESENT)
        return verdict;
    if (!model_states(table->conditions.model, state.phase, table->detail, &state, 1))
        return row_unsolved(job, table, block, at);
    isobar_finish(table, block, at, &state, row);
    return PRESENT;
}
