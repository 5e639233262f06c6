#include "analysis/printed_values.h"

#include "book/columns.h"
#include "engine/row.h"
#include "solve/solve.h"

#include <math.h>
#include <string.h>

/* How far the boiling points of two tables may differ, K. */
#define LINES_APART 0.6

typedef struct {
    const Printed *printed;
    const Model *model;
    const Column *ours[MOST_PROOFED_COLUMNS]; /* NULL for an argument, or where we have none */
    Unit units[MOST_PROOFED_COLUMNS];
} Computation;

/* A mole is the model's own. */
static Unit with_molar_mass(Unit unit, double read_by, double own)
{
    if (strstr(unit.id, "mol") && own > 0)
        unit.factor *= unit.quantity == Q_DENSITY ? own / read_by : read_by / own;
    return unit;
}

/* `record` is a Saturation or a State, as the table is. */
static void fill_block(const Computation *work, int block, const void *record, double *values)
{
    for (int i = 0; i < work->printed->columns.count; i++) {
        const Column *own = work->ours[i];
        if (!own || work->printed->columns.at[i].block != block)
            continue;
        double value = column_read(own, record);
        /* Where a model has heats and no enthalpy, the table's h is taken for them. */
        if (isnan(value) && strcmp(own->row->id, "h") == 0 && !own->beside_state)
            value =
                ((const State *)((const char *)record + own->offset - offsetof(State, h)))->heat;
        values[i] = unit_from_inner(&work->units[i], value);
    }
}

/* In units of the last place, over all the block's figures. */
static double miss_of(const Printed *printed, const PrintedRow *row, int block,
                      const double *values)
{
    double sum = 0;
    for (int i = 0; i < printed->columns.count; i++)
        if (printed->columns.at[i].block == block && !isnan(row->cells[i].value + values[i]))
            sum += fabs(row->cells[i].value - values[i]) / row->cells[i].worth;
    return sum;
}

/* A row at the boiling point is printed with a rounded temperature. Of the states that it may then
 * be, the nearest to its figures is taken. */
static void compute_state(const Computation *work, const PrintedRow *row, int block,
                          const Given given[2], double *values)
{
    const Printed *printed = work->printed;
    Given pressure = given[given[1].what == GIVEN_P], other = given[given[1].what != GIVEN_P];
    Answers answers;
    Saturation line;
    double best = INFINITY;
    if (!isnan(other.value) &&
        solve_state(work->model, given[0], given[1], BASIC, &answers) == SOLVED) {
        fill_block(work, block, answers.states, values);
        best = miss_of(printed, row, block, values);
    }
    bool may_be_saturated =
        pressure.what == GIVEN_P && (other.what == GIVEN_T || isnan(other.value));
    if (!may_be_saturated ||
        saturation_at(work->model, true, pressure.value, BASIC, &line) != PRESENT ||
        fabs(other.value - line.t) > LINES_APART)
        return;
    for (int x = 0; x < 2; x++) {
        size_t size = (size_t)printed->columns.count * sizeof(double);
        double trial[MOST_PROOFED_COLUMNS];
        State state = state_wet(&line, x);
        memcpy(trial, values, size);
        fill_block(work, block, &state, trial);
        double miss = miss_of(printed, row, block, trial);
        if (miss < best)
            memcpy(values, trial, size);
        best = fmin(best, miss);
    }
}

double *printed_values(Job *job, const Printed *printed, const Model *model)
{
    Computation work = {.printed = printed, .model = model};
    Columns ours =
        columns_of(job, printed->saturated ? &SATURATED_COLUMNS : &LOOKUP_COLUMNS, model->units);
    int width = printed->columns.count;
    for (int i = 0; i < width; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        work.ours[i] = column->is_argument ? NULL : columns_find(ours, column->true_id);
        work.units[i] = with_molar_mass(column->true_unit, printed->molar_mass,
                                        model_basis(model, STANDARD_ATMOSPHERE).molar_mass);
    }
    double *all = NEW(job, double, printed->rows.count *width);
    for (int i = 0; i < printed->rows.count * width; i++)
        all[i] = NAN;
    for (int r = 0; r < printed->rows.count; r++) {
        double *values = all + (ptrdiff_t)r * width;
        for (int block = 0; block < printed->blocks.count; block++) {
            Given given[2];
            Saturation line;
            if (!printed_arguments(printed, &printed->rows.at[r], block, given))
                continue;
            if (!printed->saturated)
                compute_state(&work, &printed->rows.at[r], block, given, values);
            else if (saturation_at(model, given[0].what == GIVEN_P, given[0].value, BASIC, &line) ==
                     PRESENT)
                fill_block(&work, block, &line, values);
        }
    }
    return all;
}
