#include "book/properties.h"

#include "models/shared/dielectric.h"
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

static double thermal_diffusivity(const State *state)
{
    return state->conductivity * state->v / (1e3 * state->cp);
}

static double ratio_of_specific_heats(const State *state)
{
    return state->cp / state->cv;
}

/* The Gibbs energy is compared with that at a pressure so low that the vapor is an ideal gas. */
static double fugacity(const State *state)
{
    const double thin = 1e-14;
    const Model *model = state->model;
    State ideal;
    if (!model->formulation->states || model->pressures.low > thin ||
        !model_state(model, thin, state->t, VAPOR, BASIC, &ideal))
        return NAN;
    return thin * exp((gibbs_energy(state) - gibbs_energy(&ideal)) / (1e3 * thin * ideal.v));
}

/* The length at which surface tension and standard gravity balance; 0 at the critical point. */
static double laplace_coefficient(const Saturation *line)
{
    const double gravity = 9.80665;
    return line->surface_tension == 0
               ? 0
               : sqrt(line->surface_tension / (gravity * (line->liquid.rho - line->vapor.rho)));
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
        !model_saturation_at_p(state->model, p, DERIVATIVES, &line))
        return NAN;
    const State *saturated = state->phase == LIQUID ? &line.liquid : &line.vapor;
    double rise = state->t - line.t;
    /* So close to the line, the difference of the enthalpies would be mostly rounding. */
    if (fabs(rise) < 1e-3 && fabs(saturated->cp / state->cp - 1) < 1e-3)
        return (state->cp + saturated->cp) / 2;
    return fabs(rise) < 1e-5 ? state->cp : (state->h - saturated->h) / rise;
}

static const char NO_BOILING[] = "{liquid} does not boil at this pressure";

/* The boiling point at the state's pressure. */
static double saturation_temperature(const State *state)
{
    if (!isnan(state->x))
        return state->t;
    Divide divide = model_divide(state->model, state->p);
    return divide.boils ? divide.t : NAN;
}

/* The vapor pressure at the state's temperature. */
static double saturation_pressure(const State *state)
{
    const Model *model = state->model;
    double t = state->t;
    if (!isnan(state->x))
        return state->p;
    return range_admit(model->line, &t) ? model->formulation->saturation_pressure(model, t) : NAN;
}

static double subcooling(const State *state)
{
    if (!isnan(state->x))
        return 0;
    return state->phase == LIQUID ? saturation_temperature(state) - state->t : NAN;
}

static const char *why_no_boiling_point(const State *state)
{
    (void)state;
    return NO_BOILING;
}

static const char *why_no_vapor_pressure(const State *state)
{
    (void)state;
    return "{liquid} does not boil at this temperature";
}

static const char *why_no_subcooling(const State *state)
{
    return state->phase == VAPOR ? "a vapor has none" : NO_BOILING;
}

static const char *why_no_quality(const State *state)
{
    (void)state;
    return "only saturated and wet {vapor} have one";
}

static const char *why_no_superheat(const State *state)
{
    return state->phase == LIQUID ? "a liquid has none" : NO_BOILING;
}

static const char *why_no_mean(const State *state)
{
    return state->phase == TWO_PHASE ? NULL : NO_BOILING;
}

static const char TRANSPORT_LIMITS[] = "which runs from 250 K (−23.15 °C, −9.67 °F) to 1173.15 K "
                                       "(900 °C, 1652 °F), and ends sooner above 100 MPa";
static const OwnRange VISCOSITY_RANGE = {viscosity_covers, TRANSPORT_LIMITS, ICE_POINT};
static const OwnRange CONDUCTIVITY_RANGE = {conductivity_covers, TRANSPORT_LIMITS, ICE_POINT};

static const OwnRange DIELECTRIC_RANGE = {
    dielectric_covers, "which runs from 238 K (−35.15 °C, −31.27 °F) to 873.15 K (600 °C, 1112 °F)",
    0};

// clang-format off
const Property PROPERTIES[] = {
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
    {"viscosity",           "η",   Q_VISCOSITY,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(viscosity),           IN_STATES | IN_SIDES, .range = &VISCOSITY_RANGE},
    {"kinematic_viscosity", "ν",   Q_KINEMATIC,    {AT_LEAST, 4}, TRANSPORT,   OF_STATE(kinematic_viscosity), IN_STATES | IN_SIDES, .range = &VISCOSITY_RANGE},
    {"conductivity",        "k",   Q_CONDUCTIVITY, {AT_LEAST, 4}, TRANSPORT,   OF_STATE(conductivity),        IN_STATES | IN_SIDES, .range = &CONDUCTIVITY_RANGE},
    {"prandtl",             "Pr",  Q_RATIO,        {AT_LEAST, 4}, TRANSPORT,   OF_STATE(prandtl),             IN_STATES | IN_SIDES, .range = &CONDUCTIVITY_RANGE},

    {"q",               "q",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(liquid.heat),     ON_LINE},
    {"total_heat",      "λ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(vapor.heat),      ON_LINE},
    {"external_heat",   "ψ",     Q_ENERGY,  {DECIMALS, 2}, BASIC,     OF_LINE(external_heat),   ON_LINE},
    {"dpdt",            "dp/dt", Q_SLOPE,   {AT_LEAST, 5}, BASIC,     OF_LINE(dpdt),            ON_LINE},
    {"surface_tension", "σ",     Q_TENSION, {DECIMALS, 5}, TRANSPORT, OF_LINE(surface_tension), ON_LINE},

    {"total_heat", "H",  Q_ENERGY,  {DECIMALS, 2}, BASIC, OF_STATE(heat),      IN_STATES},
    {"superheat",  "Δt", Q_DEGREES, {DECIMALS, 2}, BASIC, OF_STATE(superheat), IN_STATES, .lacks = why_no_superheat, .uses_superheat = true},
    {"x",          "x",  Q_RATIO,   {DECIMALS, 4}, BASIC, OF_STATE(x),         IN_STATES, .lacks = why_no_quality},

    {"t_sat",      "t_{s}",  Q_TEMPERATURE, {DECIMALS, 2}, BASIC, .derive = saturation_temperature, .where = IN_STATES, .lacks = why_no_boiling_point},
    {"p_sat",      "p_{s}",  Q_PRESSURE,    {AT_LEAST, 5}, BASIC, .derive = saturation_pressure,    .where = IN_STATES, .lacks = why_no_vapor_pressure},
    {"subcooling", "Δt_{c}", Q_DEGREES,     {DECIMALS, 2}, BASIC, .derive = subcooling,             .where = IN_STATES, .lacks = why_no_subcooling},

    {"moisture",        "y",   Q_RATIO,           {DECIMALS, 4}, BASIC,       .derive = moisture,               .where = IN_STATES, .lacks = why_no_quality},
    {"g",               "g",   Q_ENERGY,          {DECIMALS, 2}, BASIC,       .derive = gibbs_energy,           .where = IN_STATES | IN_SIDES},
    {"z",               "Z",   Q_RATIO,           {AT_LEAST, 5}, BASIC,       .derive = compressibility_factor, .where = IN_STATES | IN_SIDES},
    {"expansivity",     "α_v", Q_EXPANSIVITY,     {AT_LEAST, 5}, DERIVATIVES, OF_STATE(expansivity),            .where = IN_STATES | IN_SIDES},
    {"compressibility", "κ_T", Q_COMPRESSIBILITY, {AT_LEAST, 5}, DERIVATIVES, .derive = compressibility,        .where = IN_STATES | IN_SIDES},
    {"mean_cp",         "c_{pm}", Q_ENTROPY,      {AT_LEAST, 4}, DERIVATIVES, .derive = mean_specific_heat,     .where = IN_STATES, .lacks = why_no_mean},

    {"diffusivity", "a",       Q_KINEMATIC, {AT_LEAST, 4}, TRANSPORT,   .derive = thermal_diffusivity,         .where = IN_STATES | IN_SIDES, .range = &CONDUCTIVITY_RANGE},
    {"cp_cv",       "γ",       Q_RATIO,     {AT_LEAST, 5}, DERIVATIVES, .derive = ratio_of_specific_heats,     .where = IN_STATES | IN_SIDES},
    {"fugacity",    "f",       Q_PRESSURE,  {AT_LEAST, 5}, BASIC,       .derive = fugacity,                    .where = IN_STATES | IN_SIDES},
    {"dielectric",  "ε",       Q_RATIO,     {AT_LEAST, 5}, DERIVATIVES, .derive = dielectric_constant,         .where = IN_STATES | IN_SIDES, .range = &DIELECTRIC_RANGE, .topic = TOPIC_DIELECTRIC},
    {"laplace",     "b",       Q_LENGTH,    {AT_LEAST, 4}, TRANSPORT,   .derive_on_line = laplace_coefficient, .where = ON_LINE},

    {"exergy", "e", Q_ENERGY, {DECIMALS, 2}, BASIC, .where = IN_STATES | IN_SIDES, .of_ambient = true},

    {"phase", "", Q_RATIO, OF_STATE(t), IN_STATES, PHASE_CELLS},
    {"basis", "", Q_RATIO, OF_LINE(t),  ON_LINE,   BASIS_CELLS},
    {"basis", "", Q_RATIO, OF_STATE(t), IN_STATES, BASIS_CELLS},
};
// clang-format on

const int PROPERTY_COUNT = COUNT(PROPERTIES);
