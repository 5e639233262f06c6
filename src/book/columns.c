#include "book/columns.h"

#include "base/names.h"
#include "base/text.h"

#include <math.h>

const ColumnSet SATURATED_COLUMNS = {.sides = {"f", "fg", "g"}}, STATE_COLUMNS = {.only = NULL},
                LOOKUP_COLUMNS = {.with_line = true};

/* How many decimals a unit needs beyond the inner unit's. */
static int extra_decimals(const Unit *unit)
{
    return (int)trunc(log10(fabs(unit->factor)) * (1 + 1e-12));
}

void column_set_unit(Column *column, Unit unit)
{
    if (column->precision.rounding == DECIMALS) {
        int digits = column->precision.digits + extra_decimals(&unit) -
                     (column->unit.id ? extra_decimals(&column->unit) : 0);
        column->precision.digits = digits < 0 ? 0 : digits;
    }
    column->unit = unit;
}

static Column column_from(const Property *row, const UnitSystem *units)
{
    Column column = {.id = row->id,
                     .property = row->id,
                     .row = row,
                     .type = row->type,
                     .offset = row->offset,
                     .detail = row->detail,
                     .precision = row->precision,
                     .dead = {.ambient = USUAL_AMBIENT}};
    column_set_unit(&column, unit_of(units, row->quantity));
    return column;
}

static void add_sides(Job *job, Columns *columns, const ColumnSet *set, Column whole)
{
    static const size_t SIDES[] = {offsetof(Saturation, liquid), offsetof(Saturation, change),
                                   offsetof(Saturation, vapor)};
    for (int i = 0; i < COUNT(SIDES); i += whole.row->where & IN_CHANGE ? 1 : 2) {
        Column column = whole;
        column.side = set->sides[i];
        column.id = column.property = text_format(job, "%s_%s", whole.id, column.side);
        column.offset += SIDES[i];
        PUSH(job, *columns, column);
    }
}

Columns columns_of(Job *job, const ColumnSet *set, const UnitSystem *units)
{
    Names only = text_split(job, or_else(set->only, ""), ',');
    Columns columns = {0};
    for (const Property *row = PROPERTIES; row < PROPERTIES + PROPERTY_COUNT; row++) {
        if (set->only && names_find(only, row->id) < 0)
            continue;
        if (row->where & (set->sides[0] ? ON_LINE : IN_STATES))
            PUSH(job, columns, column_from(row, units));
        if (set->sides[0] && row->where & IN_SIDES)
            add_sides(job, &columns, set, column_from(row, units));
    }
    for (const Property *row = set->own; row && row->id; row++)
        PUSH(job, columns, column_from(row, units));
    Columns line = set->with_line ? columns_of(job, &SATURATED_COLUMNS, units) : (Columns){0};
    for (int i = 0; i < line.count; i++) {
        line.at[i].beside_state = true;
        if (!columns_find(columns, line.at[i].id))
            PUSH(job, columns, line.at[i]);
    }
    return columns;
}

double column_read_beside(const Column *column, const State *state)
{
    const Model *model = state->model;
    Column on_line = *column;
    Saturation line;
    double p = state->p;
    on_line.beside_state = false;
    /* A saturated or wet state has the line's own temperature, and its model may give no pressure.
     */
    bool found = !isnan(state->x) ? model_saturation_at_t(model, state->t, column->detail, &line)
                                  : range_admit(model->line_p, &p) &&
                                        model_saturation_at_p(model, p, column->detail, &line);
    return found ? column_read(&on_line, &line) : NAN;
}

const Column *columns_find(Columns columns, const char *id)
{
    for (int i = 0; i < columns.count; i++)
        if (lower_case(*columns.at[i].id) == lower_case(*id) && same_name(columns.at[i].id, id))
            return &columns.at[i];
    return NULL;
}

bool column_is_given(const Column *column, const Model *model)
{
    if (!column->row->where)
        return true;
    if (column->beside_state) {
        Column on_line = *column;
        on_line.beside_state = false;
        return column_is_given(&on_line, model);
    }
    Saturation line = model_midway(model, column->detail);
    if (column->row->of_ambient)
        return !isnan(line.vapor.h + line.vapor.s);
    if (column->side || column->row->where & ON_LINE)
        return !isnan(column_read(column, &line)) ||
               (model_saturation_at_t(model, model->line.low, column->detail, &line) &&
                !isnan(column_read(column, &line)));
    State state = line.vapor;
    if (model->formulation->states && !isnan(line.t) &&
        !model_state(model, line.p, line.t + 10, VAPOR, column->detail, &state))
        return false;
    state.x = state.superheat = 0;
    return !isnan(column_read(column, &state));
}

Detail columns_detail(Columns columns)
{
    Detail most = BASIC;
    for (int i = 0; i < columns.count; i++)
        if (columns.at[i].detail > most && !columns.at[i].beside_state)
            most = columns.at[i].detail;
    return most;
}

bool columns_are_extrapolated(Columns columns, const State *state)
{
    for (int i = 0; i < columns.count; i++)
        if (column_is_extrapolated(&columns.at[i], state))
            return true;
    return false;
}

const char *basis_word(Columns shown, const State *state)
{
    if (state->conjecture)
        return state->model->traits.doubt;
    return columns_are_extrapolated(shown, state) ? "extrapolated" : "equations";
}

const char *column_word(const Column *column, Columns shown, const State *state)
{
    return column->type == PHASE_CELLS ? phase_name(state->phase) : basis_word(shown, state);
}

const char *column_header(Job *job, const Column *column)
{
    return column->type == NUMBER_CELLS ? text_format(job, "%s [%s]", column->id, column->unit.id)
                                        : column->id;
}
