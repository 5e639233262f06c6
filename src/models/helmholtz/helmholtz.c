/* Any fluid that has a Helmholtz energy of today's kind, from its constants alone.
 * templates/constants/helmholtz.ini names them. */
#include "base/names.h"
#include "base/roots.h"
#include "models/helmholtz/outline.h"
#include "models/helmholtz/terms.h"
#include "models/landmarks.h"
#include "models/shared/equilibrium.h"
#include "models/shared/scattered.h"
#include "models/water.h"

/* The pressures at which the constants T_melt_10 and so on give the melting line, MPa. */
static const char *const MELTING_NAMES[] = {"10", "25", "50", "75", "100"};
static const double MELTING_P[] = {10, 25, 50, 75, 100};

typedef struct {
    Helmholtz equation;
    double hottest, melting[COUNT(MELTING_P)]; /* K */
} Fluid;

static bool read_positive(Job *job, const Model *model, const char *name, double *value)
{
    const Constant *constant = constant_find(&model->constants, name);
    *value = *constant->value;
    return *value > 0 || FAIL(job, isnan(*value) ? model->origin : constant->place,
                              "%s, the %s, is %s; give it in [constants]", name, constant->meaning,
                              isnan(*value) ? "missing" : "not positive");
}

static bool read_constants(Job *job, Model *model, Fluid *fluid)
{
    Helmholtz *equation = &fluid->equation;
    double *mass = &model->traits.molar_mass, molar_gas, molar_density;
    if (!read_positive(job, model, "M", mass) || !read_positive(job, model, "R", &molar_gas) ||
        !read_positive(job, model, "T_r", &equation->reducing_t) ||
        !read_positive(job, model, "rho_r", &molar_density) ||
        !read_positive(job, model, "T_triple", &model->line.low) ||
        !read_positive(job, model, "T_max", &fluid->hottest) ||
        !read_positive(job, model, "p_max", &model->pressures.high))
        return false;
    model->pressures.low = LOWEST_P;
    model->gas = equation->gas = molar_gas / *mass;
    equation->reducing_rho = molar_density * *mass;
    equation->c = constant_value(&model->constants, "", "c");
    for (int i = 0; i < COUNT(MELTING_P); i++)
        fluid->melting[i] = fmax(constant_value(&model->constants, "T_melt_", MELTING_NAMES[i]),
                                 i ? fluid->melting[i - 1] : model->line.low);
    if (isnan(equation->c))
        return FAIL(job, model->origin,
                    "c, the coefficient of ln tau, is missing; give it in [constants]");
    return terms_read(job, &model->constants, equation);
}

static double liquid_expansivity(double t, void *model)
{
    Saturation line;
    return model_saturation_at_t(model, t, DERIVATIVES, &line) ? line.liquid.expansivity : NAN;
}

static double saturation_temperature(const Model *model, double p)
{
    return helmholtz_boiling(model, p, fmin(outline_boiling(model, p), model->line.high));
}

static bool take_datum(Job *job, Model *model, const char *datum)
{
    bool iir = same_name(datum, "iir"), triple = same_name(datum, "triple");
    double t = iir      ? ICE_POINT
               : triple ? model->line.low
                        : from_celsius(-40),
           p = STANDARD_ATMOSPHERE;
    Saturation line;
    if (same_name(datum, "nbp"))
        t = range_admit(model->line_p, &p) ? saturation_temperature(model, p) : NAN;
    if (!range_admit(model->line, &t) || !model_saturation_at_t(model, t, BASIC, &line))
        return false;
    Fluid *moved = NEW(job, Fluid, 1);
    *moved = *(const Fluid *)model->data;
    moved->equation.a1 += (line.liquid.s - (iir ? 1 : 0)) / model->gas;
    moved->equation.a2 += ((iir ? 200 : 0) - (triple ? line.liquid.u : line.liquid.h)) /
                          (model->gas * moved->equation.reducing_t);
    model->data = moved;
    model->datum = datum;
    frames_from_line(model);
    return true;
}

static bool prepare(Job *job, Model *model)
{
    Fluid *fluid = model->data = NEW(job, Fluid, 1);
    Helmholtz *equation = &fluid->equation;
    if (!read_constants(job, model, fluid))
        return false;
    if (!outline_trace(job, equation, model->line.low))
        return FAIL(job, model->origin,
                    "these constants make nonsense: they give %s no saturation line from T_triple "
                    "to a critical point near T_r; check the terms",
                    model->substance);
    if (!(fluid->hottest > equation->critical_t &&
          model->pressures.high > 1.1 * equation->critical_p))
        return FAIL(job, model->origin,
                    "the range of %s ends at its critical point or before; raise T_max and p_max",
                    model->substance);
    equation->plan = helmholtz_plan(job, equation);
    model->line.high = equation->critical_t;
    double densest = solve_between(liquid_expansivity, model, model->line.low,
                                   (model->line.low + model->line.high) / 2);
    model->landmarks =
        (Landmarks){model->line.low, equation->critical_delta * equation->reducing_rho,
                    isnan(densest) ? 0 : densest + 1};
    return true;
}

/* The melting line is taken as straight between its points, and level beyond them. */
static Range temperatures(const Model *model, double p)
{
    const Fluid *fluid = model->data;
    double from_p = model->line_p.low, coldest = model->line.low;
    for (int i = 0; i < COUNT(MELTING_P) && p > from_p; i++) {
        coldest += (fluid->melting[i] - coldest) * fmin((p - from_p) / (MELTING_P[i] - from_p), 1);
        from_p = MELTING_P[i];
    }
    return (Range){coldest, fluid->hottest};
}

static bool is_clear(const Model *model, double p, double t)
{
    const double hair = 1e-7;
    const Fluid *fluid = model->data;
    double coldest = fluid->melting[COUNT(MELTING_P) - 1];
    return p > 2 * LOWEST_P && p < model->pressures.high * (1 - hair) &&
           t < fluid->hottest * (1 - hair) &&
           (t > coldest * (1 + hair) || t > temperatures(model, p).low * (1 + hair));
}

static const Surfaces SURFACES = {.by_density = 1,
                                  .region = helmholtz_region,
                                  .is_clear = is_clear,
                                  .evaluate = helmholtz_scattered,
                                  .rough_pressure = outline_pressure,
                                  .rough_boiling = outline_boiling,
                                  .guide_error = OUTLINE_ERROR};

const Formulation HELMHOLTZ_FORMULATION = {
    .name = "helmholtz",
    .traits = {.liquid = true, .critical = true, .consistent = true, .other_substance = true},
    .takes_terms = true,
    .prepare = prepare,
    .saturation_pressure = helmholtz_saturation_pressure,
    .saturation_temperature = saturation_temperature,
    .saturation = helmholtz_saturation,
    .states = helmholtz_states,
    .temperatures = temperatures,
    .take_datum = take_datum,
    .surfaces = &SURFACES};
