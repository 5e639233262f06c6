#include "book/columns.h"

#include "base/names.h"
#include "base/rich.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

/* Where a property appears. */
enum {
    BARE = 1,   /* in tables of states */
    SIDES = 2,  /* with _f and _g */
    CHANGE = 4, /* with _fg */
    ICE = 8,    /* with _i, _ig and _g */
    LINE = 16,  /* once in a saturated table; its offset is in the Saturation */
    ICE_LINE = 32,
    TURBINE = 64,
    FLASH = 128,
    BOILER = 256,
    PROCESSES = TURBINE | FLASH | BOILER
};

typedef struct {
    const char *id, *words, *symbol;
    Quantity quantity;
    Precision precision; /* decimals are those of the inner unit */
    Detail detail;
    size_t offset;
    int where;
} Property;

#define OF_STATE(member) offsetof(Process, state.member)
#define OF_LINE(member) offsetof(Saturation, member)
#define OF_PROCESS(member) offsetof(Process, member)

// clang-format off
static const Property PROPERTIES[] = {
    {"t",   "Temp.",           "t", Q_TEMPERATURE, {DECIMALS, 2}, BASIC, OF_LINE(t),    LINE | ICE_LINE},
    {"p",   "Pressure",        "p", Q_PRESSURE,    {AT_LEAST, 5}, BASIC, OF_LINE(p),    LINE | ICE_LINE},
    {"p",   "Pressure",        "p", Q_PRESSURE,    {AT_LEAST, 5}, BASIC, OF_STATE(p),   BARE | PROCESSES},
    {"t",   "Temp.",           "t", Q_TEMPERATURE, {DECIMALS, 2}, BASIC, OF_STATE(t),   BARE | PROCESSES},
    {"v",   "Specific volume", "v", Q_VOLUME,      {AT_LEAST, 5}, BASIC, OF_STATE(v),   BARE | SIDES | CHANGE | ICE},
    {"rho", "Density",         "ρ", Q_DENSITY,     {AT_LEAST, 5}, BASIC, OF_STATE(rho), BARE | SIDES | ICE},
    {"u",   "Internal energy", "u", Q_ENERGY,      {DECIMALS, 2}, BASIC, OF_STATE(u),   BARE | SIDES | CHANGE | ICE},
    {"h",   "Enthalpy",        "h", Q_ENERGY,      {DECIMALS, 2}, BASIC, OF_STATE(h),   BARE | SIDES | CHANGE | ICE | TURBINE},
    {"s",   "Entropy",         "s", Q_ENTROPY,     {DECIMALS, 4}, BASIC, OF_STATE(s),   BARE | SIDES | CHANGE | ICE | TURBINE},

    {"cp",                  "Isobaric specific heat",    "c_p", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, OF_STATE(cp),                  BARE | SIDES | ICE},
    {"cv",                  "Isochoric specific heat",   "c_v", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, OF_STATE(cv),                  BARE | SIDES},
    {"w",                   "Speed of sound",            "w",   Q_SPEED,        {DECIMALS, 1}, DERIVATIVES, OF_STATE(w),                   BARE | SIDES},
    {"isentropic_exponent", "Isentropic exponent",       "κ",   Q_RATIO,        {AT_LEAST, 4}, DERIVATIVES, OF_STATE(isentropic_exponent), BARE | SIDES},
    {"joule_thomson",       "Joule-Thomson coefficient", "μ",   Q_THROTTLING,   {AT_LEAST, 4}, DERIVATIVES, OF_STATE(joule_thomson),       BARE | SIDES},
    {"viscosity",           "Viscosity",                 "η",   Q_VISCOSITY,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(viscosity),           BARE | SIDES},
    {"kinematic_viscosity", "Kinematic viscosity",       "ν",   Q_KINEMATIC,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(kinematic_viscosity), BARE | SIDES},
    {"conductivity",        "Thermal conductivity",      "k",   Q_CONDUCTIVITY, {AT_LEAST, 4}, TRANSPORT,   OF_STATE(conductivity),        BARE | SIDES},
    {"prandtl",             "Prandtl number",            "Pr",  Q_RATIO,        {AT_LEAST, 4}, TRANSPORT,   OF_STATE(prandtl),             BARE | SIDES},

    {"q",               "Heat of the liquid",   "q",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(liquid.heat),     LINE},
    {"total_heat",      "Total heat",           "λ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(vapor.heat),      LINE},
    {"external_heat",   "External latent heat", "ψ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(external_heat),   LINE},
    {"dpdt",            "Slope of pressure",    "dp/dt", Q_SLOPE,   {AT_LEAST, 5}, BASIC,     OF_LINE(dpdt),            LINE | ICE_LINE},
    {"surface_tension", "Surface tension",      "σ",     Q_TENSION, {DECIMALS, 5}, TRANSPORT, OF_LINE(surface_tension), LINE},

    {"total_heat", "Total heat", "H",  Q_ENERGY,  {DECIMALS, 2}, BASIC, OF_STATE(heat),      BARE},
    {"superheat",  "Superheat",  "Δt", Q_DEGREES, {DECIMALS, 2}, BASIC, OF_STATE(superheat), BARE | TURBINE},
    {"x",          "Quality",    "x",  Q_RATIO,   {DECIMALS, 4}, BASIC, OF_STATE(x),         BARE},

    {"exhaust",     "Exhaust pressure",         "p_2", Q_PRESSURE,   {AT_LEAST, 5}, BASIC, OF_PROCESS(exhaust),     TURBINE | FLASH},
    {"steam_rate",  "Theoretical steam rate",   "d",   Q_STEAM_RATE, {AT_LEAST, 4}, BASIC, OF_PROCESS(steam_rate),  TURBINE},
    {"efficiency",  "Ideal Rankine efficiency", "η_R", Q_RATIO,      {DECIMALS, 4}, BASIC, OF_PROCESS(efficiency),  TURBINE},
    {"heat_drop",   "Isentropic heat drop",     "Δh",  Q_ENERGY,     {DECIMALS, 2}, BASIC, OF_PROCESS(heat_drop),   TURBINE},
    {"x",           "Quality at exhaust",       "x_2", Q_RATIO,      {DECIMALS, 4}, BASIC, OF_PROCESS(exhaust_x),   TURBINE},
    {"flash",       "Flash steam",              "x",   Q_RATIO,      {DECIMALS, 3}, BASIC, OF_PROCESS(flash),       FLASH},
    {"evaporation", "Factor of evaporation",    "F",   Q_RATIO,      {DECIMALS, 4}, BASIC, OF_PROCESS(evaporation), BOILER},
};

static const struct {
    Family family;
    int where;
    const char *suffix, *words;
    size_t offset;
} SIDE_ROWS[] = {
    {SATURATED_COLUMNS,   SIDES,  "f",  "liquid", OF_LINE(liquid)},
    {SATURATED_COLUMNS,   CHANGE, "fg", "evap.",  OF_LINE(change)},
    {SATURATED_COLUMNS,   SIDES,  "g",  "vapor",  OF_LINE(vapor)},
    {SUBLIMATION_COLUMNS, ICE,    "i",  "ice",    OF_LINE(liquid)},
    {SUBLIMATION_COLUMNS, ICE,    "ig", "subl.",  OF_LINE(change)},
    {SUBLIMATION_COLUMNS, ICE,    "g",  "vapor",  OF_LINE(vapor)},
};
// clang-format on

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

static Column column_from(Job *job, const Property *property, const UnitSystem *units)
{
    Column column = {
        .id = property->id,
        .property = property->id,
        .offset = property->offset,
        .detail = property->detail,
        .precision = property->precision,
        .heading = {"", property->words, rich_of(job, text_format(job, "$%s$", property->symbol))}};
    column_set_unit(&column, unit_of(units, property->quantity));
    return column;
}

static void add_sides(Job *job, Columns *columns, const Property *property, Family family,
                      const UnitSystem *units)
{
    for (int i = 0; i < COUNT(SIDE_ROWS); i++) {
        const char *suffix = SIDE_ROWS[i].suffix, *symbol = property->symbol;
        if (SIDE_ROWS[i].family != family || !(property->where & SIDE_ROWS[i].where) ||
            (suffix[1] && !(property->where & CHANGE)))
            continue;
        Column column = column_from(job, property, units);
        column.id = column.property = text_format(job, "%s_%s", property->id, suffix);
        column.offset += SIDE_ROWS[i].offset;
        symbol = strchr(symbol, '_')
                     ? text_format(job, "$%c_{%c,%s}$", symbol[0], symbol[2], suffix)
                     : text_format(job, "$%s_{%s}$", symbol, suffix);
        column.heading = (Heading){property->words, SIDE_ROWS[i].words, rich_of(job, symbol)};
        PUSH(job, *columns, column);
    }
}

static Column word_column(const char *id, const char *words, CellType type, size_t offset,
                          const UnitSystem *units)
{
    return (Column){.id = id,
                    .property = id,
                    .heading = {"", words, ""},
                    .type = type,
                    .offset = offset,
                    .unit = unit_of(units, Q_RATIO)};
}

Columns columns_of(Job *job, Family family, const UnitSystem *units)
{
    static const int WHOLE[] = {LINE, ICE_LINE, BARE, TURBINE, FLASH, BOILER};
    Columns columns = {0};
    for (const Property *property = PROPERTIES; property < PROPERTIES + COUNT(PROPERTIES);
         property++) {
        if (property->where & WHOLE[family])
            PUSH(job, columns, column_from(job, property, units));
        add_sides(job, &columns, property, family, units);
    }
    if (family == STATE_COLUMNS)
        PUSH(job, columns, word_column("phase", "Phase", PHASE_CELLS, OF_STATE(t), units));
    if (family == SATURATED_COLUMNS)
        PUSH(job, columns, word_column("basis", "Basis", BASIS_CELLS, OF_LINE(t), units));
    return columns;
}

const Column *columns_find(Columns columns, const char *id)
{
    for (int i = 0; i < columns.count; i++)
        if (same_name(columns.at[i].id, id))
            return &columns.at[i];
    return NULL;
}

/* A model gives what it returns a number for in the middle of its range. */
bool column_is_given(const Column *column, Family family, const Model *model)
{
    Saturation line;
    if (!model_saturation_at_t(model, (model->line.low + model->line.high) / 2, column->detail,
                               &line))
        return false;
    if (family <= SUBLIMATION_COLUMNS)
        return !isnan(column_read(column, &line));
    Process process = {.state = line.vapor};
    if (model->formulation->states &&
        !model_state(model, line.p, line.t + 10, VAPOR, column->detail, &process.state))
        return false;
    process.state.x = process.state.superheat = 0;
    return !isnan(column_read(column, &process));
}

const char *column_header(Job *job, const Column *column)
{
    return column->type == NUMBER_CELLS ? text_format(job, "%s [%s]", column->id, column->unit.id)
                                        : column->id;
}
