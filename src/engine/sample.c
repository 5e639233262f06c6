#include "engine/sample.h"

#include "base/text.h"
#include "models/shared/transport.h"
#include "models/water.h"
#include "solve/solve.h"

#include <math.h>
#include <string.h>

static bool is_pressure(const Axis *axis)
{
    return axis->grid.unit.quantity == Q_PRESSURE;
}

double point_inner(const Table *table, const Axis *axis, Point point)
{
    const Model *model = table->conditions.model;
    if (!point.landmark)
        return unit_to_inner(&axis->grid.unit, point.value);
    bool critical = point.landmark == CRITICAL_POINT;
    double t = critical ? model->line.high : TRIPLE_T;
    if (!(critical ? model->traits.critical : !model->traits.other_substance) ||
        !range_admit(model->line, &t))
        return NAN;
    if (is_pressure(axis))
        return model->formulation->saturation_pressure(model, t);
    return axis->grid.unit.quantity == Q_TEMPERATURE ? t : NAN;
}

static const char *point_text(Job *job, const Axis *axis, double inner)
{
    return text_format(job, "%s = %s", axis->key, quantity_text(job, &axis->grid.unit, inner));
}

static const char *block_text(Job *job, const Table *table, const Block *block)
{
    return table_is_two_way(table)
               ? text_format(job, " at %s",
                             point_text(job, &table->axes[BLOCKS], block->at[BLOCKS]))
               : "";
}

static Verdict outside(Job *job, const Table *table, AxisId id, double inner, const char *where,
                       Range range)
{
    const Axis *axis = &table->axes[id];
    if (job && isnan(inner))
        FAIL(job, axis->grid.place,
             "the grid of %s names a triple or critical point that the model %s does not have "
             "there; write a number instead",
             axis->key, table->conditions.model->name);
    else if (job)
        FAIL(job, axis->grid.place, "%s is outside the range of %s%s; keep from %s to %s",
             point_text(job, axis, inner), table->conditions.model->name, where,
             quantity_text(job, &axis->grid.unit, range.low),
             quantity_text(job, &axis->grid.unit, range.high));
    return OUTSIDE;
}

static Verdict unsolved(Job *job, const Table *table, const Block *block, double at)
{
    if (job)
        FAIL(job, table->axes[ROWS].grid.place,
             "the solver found no state of %s for %s%s; move the point a little, or check any "
             "changed constants",
             table->conditions.model->name, point_text(job, &table->axes[ROWS], at),
             block_text(job, table, block));
    return UNSOLVED;
}

static void fill_row(const Table *table, const void *record, const State *state, double at,
                     Row *row)
{
    row->at = at;
    row->phase = state->phase;
    row->conjecture = state->conjecture;
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        row->values[i] = unit_from_inner(&column->unit, column_read(column, record));
        row->decimals[i] = BY_COLUMN;
    }
}

static Verdict line_at(const Model *model, bool by_p, double at, Detail detail, Saturation *line)
{
    if (!range_admit(by_p ? model->line_p : model->line, &at))
        return OUTSIDE;
    return (by_p ? model_saturation_at_p : model_saturation_at_t)(model, at, detail, line)
               ? PRESENT
               : UNSOLVED;
}

static Verdict saturation_on(Job *job, const Table *table, const Block *block, AxisId id, double at,
                             Saturation *line)
{
    const Model *model = table->conditions.model;
    bool by_p = is_pressure(&table->axes[id]);
    Verdict verdict = line_at(model, by_p, at, table->detail, line);
    if (verdict == OUTSIDE)
        return outside(job, table, id, at,
                       table->kind == SUBLIMATION ? " for ice" : " at saturation",
                       by_p ? model->line_p : model->line);
    return verdict == PRESENT ? PRESENT : unsolved(job, table, block, at);
}

/* A column of another model is a dash beyond that model's range. A table that shows only such
 * columns may go wherever one of them does. */
static Verdict saturated_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    const Axis *axis = &table->axes[ROWS];
    bool own = false, any = false;
    for (int i = 0; i < table->columns.count; i++)
        own |= !table->columns.at[i].other && strcmp(table->columns.at[i].id, axis->key) != 0;
    Saturation line = {.t = at, .p = at};
    Verdict verdict = own ? saturation_on(job, table, block, ROWS, at, &line) : PRESENT;
    if (verdict != PRESENT)
        return verdict;
    fill_row(table, &line, &line.vapor, at, row);
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        if (!column->other)
            continue;
        verdict = line_at(column->other, is_pressure(axis), at, column->detail, &line);
        if (verdict == UNSOLVED)
            return unsolved(job, table, block, at);
        any |= verdict == PRESENT;
        row->conjecture |= verdict == PRESENT && line.conjecture;
        row->values[i] =
            verdict == PRESENT ? unit_from_inner(&column->unit, column_read(column, &line)) : NAN;
    }
    return own || any ? PRESENT : saturation_on(job, table, block, ROWS, at, &line);
}

bool table_has_isobars(const Table *table)
{
    return table->kind >= SUPERHEATED && table->kind <= SINGLE_PHASE;
}

static Verdict beyond_transport(Job *job, const Table *table, const Block *block, double at,
                                const State *state)
{
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        bool covered = (strstr(column->id, "viscosity") ? viscosity_covers
                                                        : conductivity_covers)(state->p, state->t);
        if (column->detail < TRANSPORT || covered)
            continue;
        if (job)
            FAIL(job, table->axes[ROWS].grid.place,
                 "%s%s is outside the range of %s, which ends at 1173.15 K (900 °C, 1652 °F), and "
                 "sooner above 100 MPa; end the grid there, or drop the column",
                 point_text(job, &table->axes[ROWS], at), block_text(job, table, block),
                 column->id);
        return OUTSIDE;
    }
    return PRESENT;
}

/* Finds the temperature and branch of a point on the block's isobar. */
static Verdict locate(Job *job, const Table *table, const Block *block, AxisId id, double at,
                      State *state)
{
    bool by_superheat = table->axes[id].grid.unit.quantity == Q_DEGREES;
    double origin = by_superheat ? block->divide.t : 0, t = origin + at;
    Range range = {by_superheat ? origin : block->temperatures.low, block->temperatures.high};
    if (!range_admit(range, &t))
        return outside(job, table, id, at, job ? block_text(job, table, block) : "",
                       (Range){range.low - origin, range.high - origin});
    Phase side = divide_side(block->divide, t);
    /* A point on the saturation line takes the phase that its table is about. */
    bool on_line = side == TWO_PHASE;
    if (on_line)
        side = table->kind == COMPRESSED || table->kind == SINGLE_PHASE ? LIQUID : VAPOR;
    if (table->kind != SINGLE_PHASE && (side == LIQUID) != (table->kind == COMPRESSED))
        return ABSENT;
    *state = state_blank(block->at[BLOCKS], t);
    state->phase = side;
    if (block->divide.boils && side == VAPOR)
        state->superheat = by_superheat ? at : on_line ? 0 : t - block->divide.t;
    if (on_line)
        state->x = side == VAPOR;
    return PRESENT;
}

Verdict isobar_locate(Job *job, const Table *table, const Block *block, double at, State *state)
{
    Verdict verdict = locate(job, table, block, ROWS, at, state);
    return verdict == PRESENT && table->detail == TRANSPORT
               ? beyond_transport(job, table, block, at, state)
               : verdict;
}

void isobar_finish(const Table *table, const Block *block, double at, State *state, Row *row)
{
    Saturation line;
    /* On the line, the state is the saturated one itself, whatever the rounding of t. */
    if (!isnan(state->x) &&
        model_saturation_at_p(table->conditions.model, block->at[BLOCKS], table->detail, &line))
        *state = state_wet(&line, state->x);
    fill_row(table, state, state, at, row);
}

Verdict isobar_saturated(Job *job, const Table *table, const Block *block, Phase side, Row *row)
{
    if (!table_has_isobars(table) || !block->divide.boils ||
        table->kind == (side == LIQUID ? SUPERHEATED : COMPRESSED))
        return ABSENT;
    Saturation line;
    Verdict verdict = saturation_on(job, table, block, BLOCKS, block->at[BLOCKS], &line);
    if (verdict != PRESENT)
        return verdict;
    State state = state_wet(&line, side == VAPOR);
    fill_row(table, &state, &state, table->axes[ROWS].grid.unit.quantity == Q_DEGREES ? 0 : line.t,
             row);
    return PRESENT;
}

static Verdict isobar_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    State state;
    Verdict verdict = isobar_locate(job, table, block, at, &state);
    if (verdict != PRESENT)
        return verdict;
    if (!model_states(table->conditions.model, state.phase, table->detail, &state, 1))
        return unsolved(job, table, block, at);
    isobar_finish(table, block, at, &state, row);
    return PRESENT;
}

static Verdict solve(Job *job, const Table *table, const Block *block, double at, Given first,
                     Given second, State *state)
{
    Answers answers;
    Outcome outcome = solve_state(table->conditions.model, first, second, table->detail, &answers);
    if (outcome == SOLVED) {
        *state = answers.states[0];
        return PRESENT;
    }
    if (outcome == NOT_CONVERGED)
        return unsolved(job, table, block, at);
    if (job)
        FAIL(job, table->axes[ROWS].grid.place,
             outcome == AMBIGUOUS ? "%s%s is more than one state of %s; leave the point out"
                                  : "%s%s is outside the range of %s; narrow the grid ('steamtab "
                                    "list models' gives the range)",
             point_text(job, &table->axes[ROWS], at), block_text(job, table, block),
             table->conditions.model->name);
    return OUTSIDE;
}

static Verdict entropy_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    State state;
    Given fixed = {is_pressure(&table->axes[BLOCKS]) ? GIVEN_P : GIVEN_T, block->at[BLOCKS]};
    Verdict verdict = solve(job, table, block, at, fixed, (Given){GIVEN_S, at}, &state);
    if (verdict != PRESENT)
        return verdict;
    state.superheat = state.phase == TWO_PHASE ? NAN : state.superheat;
    fill_row(table, &state, &state, at, row);
    return beyond_transport(job, table, block, at, &state);
}

/* The ideal feed pump is isentropic. A model without compressed liquid takes v·Δp for its work. */
static Verdict turbine_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    Process process = {.state = block->throttle, .exhaust = at};
    const State *throttle = &block->throttle;
    Saturation condenser;
    State exhaust, pumped;
    if (at >= throttle->p * (1 - 1e-12))
        return ABSENT;
    Verdict verdict = saturation_on(job, table, block, ROWS, at, &condenser);
    if (verdict == PRESENT)
        verdict = solve(job, table, block, at, (Given){GIVEN_P, at}, (Given){GIVEN_S, throttle->s},
                        &exhaust);
    if (verdict != PRESENT)
        return verdict;
    double work = 1e3 * condenser.liquid.v * (throttle->p - at);
    if (solve(NULL, table, block, at, (Given){GIVEN_P, throttle->p},
              (Given){GIVEN_S, condenser.liquid.s}, &pumped) == PRESENT)
        work = pumped.h - condenser.liquid.h;
    process.exhaust_x = exhaust.x;
    process.heat_drop = throttle->h - exhaust.h;
    process.steam_rate = 1 / process.heat_drop;
    process.efficiency = (process.heat_drop - work) / (throttle->h - condenser.liquid.h - work);
    fill_row(table, &process, throttle, at, row);
    return PRESENT;
}

/* Flash steam, and the factor of evaporation: both start from saturation at the row's pressure. */
static Verdict boiler_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    Saturation boiler, other, standard;
    Verdict verdict = saturation_on(job, table, block, BLOCKS, block->at[BLOCKS], &other);
    if (verdict == PRESENT)
        verdict = saturation_on(job, table, block, ROWS, at, &boiler);
    if (verdict != PRESENT)
        return verdict;
    if (table->kind == FLASH ? boiler.p <= other.p * (1 + 1e-12) : other.t > boiler.t + 0.05)
        return ABSENT;
    if (!model_saturation_at_t(table->conditions.model, from_celsius(100), BASIC, &standard))
        return unsolved(job, table, block, at);
    Process process = {.state = boiler.liquid,
                       .exhaust = other.p,
                       .flash = (boiler.liquid.h - other.liquid.h) / other.change.h,
                       .evaporation = (boiler.vapor.h - other.liquid.h) / standard.change.h};
    if (table->kind == EVAPORATION)
        process.state.t = other.t;
    fill_row(table, &process, &process.state, at, row);
    return PRESENT;
}

Verdict row_compute(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    static Verdict (*const COMPUTE[KIND_COUNT])(Job *, const Table *, const Block *, double,
                                                Row *) = {saturated_row, saturated_row, isobar_row,
                                                          isobar_row,    isobar_row,    entropy_row,
                                                          turbine_row,   boiler_row,    boiler_row};
    return isnan(at) ? outside(job, table, ROWS, at, "", (Range){0, 0})
                     : COMPUTE[table->kind](job, table, block, at, row);
}

Verdict block_prepare(Job *job, const Table *table, Block *block)
{
    const Model *model = table->conditions.model;
    double *p = &block->at[BLOCKS];
    if (isnan(*p))
        return outside(job, table, BLOCKS, *p, "", model->pressures);
    if (!table_has_isobars(table) && table->kind != STEAM_RATE)
        return PRESENT;
    if (!range_admit(model->pressures, p))
        return outside(job, table, BLOCKS, *p, "", model->pressures);
    AxisId heat = table->kind == STEAM_RATE ? SUBBLOCKS : ROWS;
    if (!range_admit(model->line_p, p) && table->axes[heat].grid.unit.quantity == Q_DEGREES)
        return outside(job, table, BLOCKS, *p,
                       " for degrees of superheat, which are reckoned from saturation",
                       model->line_p);
    block->divide = model_divide(model, *p);
    block->temperatures = model->formulation->temperatures(model, *p);
    if (isnan(block->divide.t))
        return unsolved(job, table, block, NAN);
    if (table->kind != STEAM_RATE)
        return PRESENT;
    Verdict verdict = locate(job, table, block, SUBBLOCKS, block->at[SUBBLOCKS], &block->throttle);
    return verdict == PRESENT && !model_states(model, VAPOR, BASIC, &block->throttle, 1)
               ? unsolved(job, table, block, NAN)
               : verdict;
}
