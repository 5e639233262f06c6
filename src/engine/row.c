#include "engine/row.h"

#include "base/text.h"

#include "solve/solve.h"

#include <math.h>

double point_inner(const Table *table, const Axis *axis, Point point)
{
    const Model *model = table->conditions.model;
    if (!point.landmark)
        return unit_to_inner(&axis->grid.unit, point.value);
    bool critical = point.landmark == CRITICAL_POINT;
    double t = critical ? model->line.high : model->landmarks.triple_t;
    if ((critical && !model->traits.critical) || !range_admit(model->line, &t))
        return NAN;
    if (axis_is_of(axis, Q_PRESSURE))
        return model->formulation->saturation_pressure(model, t);
    return axis->grid.unit.quantity == Q_TEMPERATURE ? t : NAN;
}

static const char *point_text(Job *job, const Axis *axis, double inner)
{
    return text_format(job, "%s = %s", axis->key, quantity_text(job, &axis->grid.unit, inner));
}

const char *block_text(Job *job, const Table *table, const Block *block)
{
    return table_is_two_way(table)
               ? text_format(job, " at %s",
                             point_text(job, &table->axes[BLOCKS], block->at[BLOCKS]))
               : "";
}

Verdict row_outside(Job *job, const Table *table, AxisId id, double inner, const char *where,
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

Verdict row_unsolved(Job *job, const Table *table, const Block *block, double at)
{
    if (job)
        FAIL(job, table->axes[ROWS].grid.place,
             "the solver found no state of %s for %s%s; move the point a little, or check any "
             "changed constants",
             table->conditions.model->name, point_text(job, &table->axes[ROWS], at),
             block_text(job, table, block));
    return UNSOLVED;
}

void row_fill(const Table *table, const void *record, const State *state, double at, Row *row)
{
    row->at = at;
    row->record = record;
    row->phase = state->phase;
    row->conjecture = false;
    row->basis = "equations";
    row->doubted = 0;
    row->too_cold = false;
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        row->values[i] = column->type == NUMBER_CELLS
                             ? unit_from_inner(&column->unit, column_read(column, record))
                             : NAN;
        row->decimals[i] = BY_COLUMN;
        if (state->conjecture && !column->other && (!table->has_rivals || column_in_body(table, i)))
            row_doubt(row, table->conditions.model, UINT64_C(1) << i);
        if (column_is_extrapolated(column, state))
            row_mark_cold(row);
    }
}

Verdict saturation_at(const Model *model, bool by_p, double at, Detail detail, Saturation *line)
{
    if (!range_admit(by_p ? model->line_p : model->line, &at))
        return OUTSIDE;
    return (by_p ? model_saturation_at_p : model_saturation_at_t)(model, at, detail, line)
               ? PRESENT
               : UNSOLVED;
}

Verdict row_saturation(Job *job, const Table *table, const Block *block, AxisId id, double at,
                       Saturation *line)
{
    const Model *model = table->conditions.model;
    bool by_p = axis_is_of(&table->axes[id], Q_PRESSURE);
    Verdict verdict = saturation_at(model, by_p, at, table->detail, line);
    if (verdict == OUTSIDE)
        return row_outside(job, table, id, at,
                           model->topic == TOPIC_ICE ? " for ice" : " at saturation",
                           by_p ? model->line_p : model->line);
    return verdict == PRESENT ? PRESENT : row_unsolved(job, table, block, at);
}

Verdict row_check_cover(Job *job, const Table *table, const Block *block, double at,
                        const State *state)
{
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        const OwnRange *range = column->row->range;
        if (!range || range->covers(state->p, state->t))
            continue;
        if (job)
            FAIL(job, table->axes[ROWS].grid.place,
                 "%s%s is outside the range of %s, %s; end the grid there, or drop the column",
                 point_text(job, &table->axes[ROWS], at), block_text(job, table, block), column->id,
                 range->limits);
        return OUTSIDE;
    }
    return PRESENT;
}

Verdict row_solve(Job *job, const Table *table, const Block *block, double at, Given first,
                  Given second, State *state)
{
    Answers answers;
    Outcome outcome = solve_state(table->conditions.model, first, second, table->detail, &answers);
    if (outcome == SOLVED) {
        *state = answers.states[0];
        return PRESENT;
    }
    if (outcome == NOT_CONVERGED)
        return row_unsolved(job, table, block, at);
    if (job)
        FAIL(job, table->axes[ROWS].grid.place,
             outcome == AMBIGUOUS ? "%s%s is more than one state of %s; leave the point out"
                                  : "%s%s is outside the range of %s; narrow the grid ('steamtab "
                                    "list models' gives the range)",
             point_text(job, &table->axes[ROWS], at), block_text(job, table, block),
             table->conditions.model->name);
    return OUTSIDE;
}

Verdict row_of_pair(Job *job, const Table *table, const Block *block, Known what, double at,
                    Row *row)
{
    State state;
    Given fixed = {axis_is_of(&table->axes[BLOCKS], Q_PRESSURE) ? GIVEN_P : GIVEN_T,
                   block->at[BLOCKS]};
    Verdict verdict = row_solve(job, table, block, at, fixed, (Given){what, at}, &state);
    if (verdict != PRESENT)
        return verdict;
    state.superheat = state.phase == TWO_PHASE ? NAN : state.superheat;
    row_fill(table, &state, &state, at, row);
    return row_check_cover(job, table, block, at, &state);
}

Verdict block_prepare(Job *job, const Table *table, Block *block)
{
    if (isnan(block->at[BLOCKS]))
        return row_outside(job, table, BLOCKS, NAN, "", (Range){0, 0});
    return table->kind->block ? table->kind->block(job, table, block) : PRESENT;
}

Verdict row_compute(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    return isnan(at) ? row_outside(job, table, ROWS, at, "", (Range){0, 0})
                     : table->kind->row(job, table, block, at, row);
}

const char *lacks_liquid(const Model *model)
{
    return model->traits.liquid ? NULL : "compressed liquid";
}

double heat_content(const State *state)
{
    return isnan(state->h) ? state->heat : state->h;
}

const char *lacks_enthalpies(const Model *model)
{
    Saturation line = model_midway(model, BASIC);
    return isnan(heat_content(&line.liquid)) ? "heat of the liquid" : NULL;
}

void row_doubt(Row *row, const Model *model, uint64_t columns)
{
    row->basis = row->conjecture ? row->basis : model->traits.doubt;
    row->conjecture = true;
    row->doubted |= columns;
}

void row_mark_cold(Row *row)
{
    if (!row->conjecture)
        row->basis = "extrapolated";
    row->conjecture = row->too_cold = true;
}

static const char *cell_word(const Column *column, const Row *row)
{
    if (column->type == PHASE_CELLS)
        return phase_name(row->phase);
    if (column->type == BASIS_CELLS)
        return row->basis;
    return *(const char *const *)((const char *)row->record + column->offset);
}

int cell_write(char figure[FIGURE_SIZE], const Table *table, const Row *row, int index)
{
    const Column *column = &table->columns.at[index];
    if (column->type != NUMBER_CELLS)
        return (int)(text_append(figure, cell_word(column, row)) - figure);
    Precision precision = column->precision;
    if (row->decimals[index] >= 0)
        precision = (Precision){DECIMALS, row->decimals[index]};
    else if (row->decimals[index] == AS_LANDMARK && precision.rounding != FULL &&
             precision.digits <= 9) {
        /* A landmark that is a short decimal by definition, such as 373.946 °C, is given whole. */
        int length = figure_write_short(figure, row->values[index], 9);
        if (length == figure_write_short(figure, row->values[index], 7))
            return length;
    }
    return figure_write(figure, row->values[index], precision);
}
