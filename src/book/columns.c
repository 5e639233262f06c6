#include "book/columns.h"

#include "base/names.h"
#include "base/text.h"
#include "models/shared/transport.h"

#include <math.h>

#define OF_STATE(member) .offset = offsetof(State, member)
#define OF_LINE(member) .offset = offsetof(Saturation, member)

static double gibbs_energy(const State *state)
{
    return state->h - (state->t + state->model->own_zero) * state->s;
}

static double compressibility_factor(const State *state)
{
    return 1e3 * state->p * state->v / (state->model->gas * (state->t + state->model->own_zero));
}

static double compressibility(const State *state)
{
    return state->density_slope * state->v;
}

static double moisture(const State *state)
{
    return 1 - state->x;
}

/* From the saturated state of the same pressure and phase; at that state, it is cp itself. */
static double mean_specific_heat(const State *state)
{
    Saturation line;
    double p = state->p;
    if (state->phase == TWO_PHASE || !range_admit(state->model->line_p, &p) ||
        !model_saturation_at_p(state->model, p, BASIC, &line))
        return NAN;
    return fabs(state->t - line.t) < 1e-5
               ? state->cp
               : (state->h - (state->phase == LIQUID ? line.liquid.h : line.vapor.h)) /
                     (state->t - line.t);
}

// clang-format off
static const Property PROPERTIES[] = {
    {"t",   "t", Q_TEMPERATURE, {DECIMALS, 2}, BASIC, OF_LINE(t),    ON_LINE},
    {"p",   "p", Q_PRESSURE,    {AT_LEAST, 5}, BASIC, OF_LINE(p),    ON_LINE},
    {"p",   "p", Q_PRESSURE,    {AT_LEAST, 5}, BASIC, OF_STATE(p),   IN_STATES},
    {"t",   "t", Q_TEMPERATURE, {DECIMALS, 2}, BASIC, OF_STATE(t),   IN_STATES},
    {"v",   "v", Q_VOLUME,      {AT_LEAST, 5}, BASIC, OF_STATE(v),   IN_STATES | IN_SIDES | IN_CHANGE},
    {"rho", "ρ", Q_DENSITY,     {AT_LEAST, 5}, BASIC, OF_STATE(rho), IN_STATES | IN_SIDES},
    {"u",   "u", Q_ENERGY,      {DECIMALS, 2}, BASIC, OF_STATE(u),   IN_STATES | IN_SIDES | IN_CHANGE},
    {"h",   "h", Q_ENERGY,      {DECIMALS, 2}, BASIC, OF_STATE(h),   IN_STATES | IN_SIDES | IN_CHANGE},
    {"s",   "s", Q_ENTROPY,     {DECIMALS, 4}, BASIC, OF_STATE(s),   IN_STATES | IN_SIDES | IN_CHANGE},

    {"cp",                  "c_p", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, OF_STATE(cp),                  IN_STATES | IN_SIDES},
    {"cv",                  "c_v", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, OF_STATE(cv),                  IN_STATES | IN_SIDES},
    {"w",                   "w",   Q_SPEED,        {DECIMALS, 1}, DERIVATIVES, OF_STATE(w),                   IN_STATES | IN_SIDES},
    {"isentropic_exponent", "κ",   Q_RATIO,        {AT_LEAST, 4}, DERIVATIVES, OF_STATE(isentropic_exponent), IN_STATES | IN_SIDES},
    {"joule_thomson",       "μ",   Q_THROTTLING,   {AT_LEAST, 4}, DERIVATIVES, OF_STATE(joule_thomson),       IN_STATES | IN_SIDES},
    {"viscosity",           "η",   Q_VISCOSITY,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(viscosity),           IN_STATES | IN_SIDES, .covers = viscosity_covers},
    {"kinematic_viscosity", "ν",   Q_KINEMATIC,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(kinematic_viscosity), IN_STATES | IN_SIDES, .covers = viscosity_covers},
    {"conductivity",        "k",   Q_CONDUCTIVITY, {AT_LEAST, 4}, TRANSPORT,   OF_STATE(conductivity),        IN_STATES | IN_SIDES, .covers = conductivity_covers},
    {"prandtl",             "Pr",  Q_RATIO,        {AT_LEAST, 4}, TRANSPORT,   OF_STATE(prandtl),             IN_STATES | IN_SIDES, .covers = conductivity_covers},

    {"q",               "q",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(liquid.heat),     ON_LINE},
    {"total_heat",      "λ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(vapor.heat),      ON_LINE},
    {"external_heat",   "ψ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(external_heat),   ON_LINE},
    {"dpdt",            "dp/dt", Q_SLOPE,   {AT_LEAST, 5}, BASIC,     OF_LINE(dpdt),            ON_LINE},
    {"surface_tension", "σ",     Q_TENSION, {DECIMALS, 5}, TRANSPORT, OF_LINE(surface_tension), ON_LINE},

    {"total_heat", "H",  Q_ENERGY,  {DECIMALS, 2}, BASIC, OF_STATE(heat),      IN_STATES},
    {"superheat",  "Δt", Q_DEGREES, {DECIMALS, 2}, BASIC, OF_STATE(superheat), IN_STATES},
    {"x",          "x",  Q_RATIO,   {DECIMALS, 4}, BASIC, OF_STATE(x),         IN_STATES},

    {"moisture",        "y",   Q_RATIO,           {DECIMALS, 4}, BASIC,       .derive = moisture,               .where = IN_STATES},
    {"g",               "g",   Q_ENERGY,          {DECIMALS, 2}, BASIC,       .derive = gibbs_energy,           .where = IN_STATES | IN_SIDES},
    {"z",               "Z",   Q_RATIO,           {AT_LEAST, 5}, BASIC,       .derive = compressibility_factor, .where = IN_STATES | IN_SIDES},
    {"expansivity",     "α_v", Q_EXPANSIVITY,     {AT_LEAST, 5}, DERIVATIVES, OF_STATE(expansivity),            .where = IN_STATES | IN_SIDES},
    {"compressibility", "κ_T", Q_COMPRESSIBILITY, {AT_LEAST, 5}, DERIVATIVES, .derive = compressibility,        .where = IN_STATES | IN_SIDES},
    {"mean_cp",         "c_{pm}", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, .derive = mean_specific_heat,     .where = IN_STATES},

    {"phase", "", Q_RATIO, OF_STATE(t), IN_STATES, PHASE_CELLS},
    {"basis", "", Q_RATIO, OF_LINE(t),  ON_LINE,   BASIS_CELLS},
    {"basis", "", Q_RATIO, OF_STATE(t), IN_STATES, BASIS_CELLS},
};
// clang-format on

const ColumnSet SATURATED_COLUMNS = {.sides = {"f", "fg", "g"}}, STATE_COLUMNS = {.only = NULL};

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
                     .precision = row->precision};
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
    for (const Property *row = PROPERTIES; row < PROPERTIES + COUNT(PROPERTIES); row++) {
        if (set->only && names_find(only, row->id) < 0)
            continue;
        if (row->where & (set->sides[0] ? ON_LINE : IN_STATES))
            PUSH(job, columns, column_from(row, units));
        if (set->sides[0] && row->where & IN_SIDES)
            add_sides(job, &columns, set, column_from(row, units));
    }
    for (const Property *row = set->own; row && row->id; row++)
        PUSH(job, columns, column_from(row, units));
    return columns;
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
    Saturation line = model_midway(model, column->detail);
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

const char *column_word(const Column *column, const State *state)
{
    return column->type == PHASE_CELLS ? phase_name(state->phase)
           : state->conjecture         ? state->model->traits.doubt
                                       : "equations";
}

const char *column_header(Job *job, const Column *column)
{
    return column->type == NUMBER_CELLS ? text_format(job, "%s [%s]", column->id, column->unit.id)
                                        : column->id;
}
