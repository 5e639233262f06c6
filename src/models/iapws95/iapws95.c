/* IAPWS-95 as a model. */
#include "models/iapws95/iapws95.h"

#include "base/text.h"
#include "models/shared/dielectric.h"
#include "models/shared/equilibrium.h"
#include "models/shared/fluid.h"
#include "models/shared/scattered.h"
#include "models/water.h"

#include <math.h>
#include <string.h>

/* The release holds to the first, and is extrapolated to the second. */
#define HOTTEST 1273.15
#define HOTTEST_EXTRAPOLATED 2273.15

static void declare_term(Job *job, Model *model, const char *name, int index, const char *meaning,
                         double *target, double value)
{
    Constant constant = {.name = text_format(job, "%s%d", name, index),
                         .meaning = meaning,
                         .series = text_starts(name, "ideal") ? "ideal" : "residual"};
    constants_declare(job, &model->constants, constant, target, value);
}

static Equilibrium rough(const Helmholtz *equation, double t)
{
    (void)equation;
    return (Equilibrium){.liquid = rough_liquid(t), .vapor = rough_vapor(t)};
}

static void declare_ideal_part(Job *job, Model *model, Helmholtz *equation)
{
    double *first[] = {&equation->a1, &equation->a2, &equation->c};
    const Vibration *listed = IDEAL95 + COUNT(first);
    equation->vibration_count = COUNT(IDEAL95) - COUNT(first);
    for (int k = 0; k < COUNT(first); k++)
        declare_term(job, model, "ideal_n", k + 1, "", first[k], IDEAL95[k].n);
    for (int k = 0; k < equation->vibration_count; k++)
        declare_term(job, model, "ideal_n", k + 1 + COUNT(first), "", &equation->vibrations[k].n,
                     listed[k].n);
    for (int k = 0; k < equation->vibration_count; k++)
        declare_term(job, model, "ideal_gamma", k + 1 + COUNT(first), "",
                     &equation->vibrations[k].gamma, listed[k].gamma);
}

static void declare_residual_part(Job *job, Model *model, Helmholtz *equation)
{
    int index = 0;
    memcpy(equation->powers, POWER95, sizeof POWER95);
    memcpy(equation->bells, GAUSSIAN95, sizeof GAUSSIAN95);
    memcpy(equation->criticals, CRITICAL95, sizeof CRITICAL95);
    for (; equation->power_count < COUNT(POWER95); equation->power_count++) {
        PowerTerm *term = &equation->powers[equation->power_count];
        const char *decay = term->l ? text_format(job, "c = %d, ", term->l) : "";
        declare_term(job, model, "n", ++index,
                     text_format(job, "%sd = %d, t = %g", decay, term->d, term->t), &term->n,
                     term->n);
    }
    for (; equation->bell_count < COUNT(GAUSSIAN95); equation->bell_count++) {
        BellTerm *term = &equation->bells[equation->bell_count];
        declare_term(job, model, "n", ++index,
                     text_format(job, "t = %g, β = %g, γ = %g", term->t, term->beta, term->gamma),
                     &term->n, term->n);
    }
    for (; equation->critical_count < COUNT(CRITICAL95); equation->critical_count++) {
        CriticalTerm *term = &equation->criticals[equation->critical_count];
        declare_term(job, model, "n", ++index,
                     text_format(job, "b = %g, C = %g, D = %g", term->b, term->big_c, term->big_d),
                     &term->n, term->n);
    }
}

static void declare(Job *job, Model *model)
{
    Iapws95 *water = model->data = NEW(job, Iapws95, 1);
    water->equation = (Helmholtz){.reducing_t = CRITICAL_T,
                                  .reducing_rho = CRITICAL_RHO,
                                  .critical_t = CRITICAL_T,
                                  .critical_p = CRITICAL_P,
                                  .critical_delta = 1,
                                  .blur = 1e-9,
                                  .densest = 1400 / CRITICAL_RHO,
                                  .rough = rough};
    constants_declare(job, &model->constants,
                      (Constant){.name = "R", .symbol = "R", .unit = "kJ/(kg·K)"},
                      &water->equation.gas, GAS_CONSTANT95);
    declare_ideal_part(job, model, &water->equation);
    declare_residual_part(job, model, &water->equation);
    transport_declare(job, &model->constants, &water->transport, false);
    ice_declare(job, &model->constants, &water->ice);
    dielectric_declare(job, model);
}

static bool prepare(Job *job, Model *model)
{
    Helmholtz *equation = model->data;
    equation->plan = helmholtz_plan(job, equation);
    model->gas = equation->gas;
    model->line = (Range){TRIPLE_T, CRITICAL_T};
    model->pressures = (Range){LOWEST_P, 1000};
    return true;
}

/* The guess takes ln p as straight against 1/T. */
static double saturation_temperature(const Model *model, double p)
{
    double share = log(p / CRITICAL_P) / log(model->line_p.low / CRITICAL_P);
    return helmholtz_boiling(model, p,
                             1 / (1 / CRITICAL_T + share * (1 / TRIPLE_T - 1 / CRITICAL_T)));
}

void iapws95_transport(const Model *model, State *state)
{
    const Iapws95 *water = model->data;
    Isotherm reference;
    helmholtz_isotherm(&water->equation, REFERENCE_T, &reference);
    double stiffness = helmholtz_stiffness(state->rho / CRITICAL_RHO, &reference);
    transport_scientific(&water->transport, 1e3 / (model->gas * REFERENCE_T * stiffness), state);
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    if (!helmholtz_saturation(model, detail, line))
        return false;
    line->surface_tension = surface_tension(&((const Iapws95 *)model->data)->transport, line->t);
    if (detail == TRANSPORT) {
        iapws95_transport(model, &line->liquid);
        iapws95_transport(model, &line->vapor);
    }
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    if (!helmholtz_states(model, branch, detail, state, count))
        return false;
    for (const State *end = state + count; state < end; state++) {
        if (detail == TRANSPORT)
            iapws95_transport(model, state);
        state->conjecture = state->t > HOTTEST * (1 + 1e-12);
    }
    return true;
}

/* Under one atmosphere ice melts at 0.0025 °C. The liquid is let reach 0 °C, as it does in IF97.
 * The vapor is not, since it would be ice. */
static Range temperatures(const Model *model, double p)
{
    double boundary = ice_boundary(&((const Iapws95 *)model->data)->ice, p);
    bool reaches_zero = p < 1 && p >= model->line_p.low * (1 - 1e-12);
    return (Range){reaches_zero ? fmin(boundary, ICE_POINT) : boundary, HOTTEST_EXTRAPOLATED};
}

/* No ice is warmer than the triple point below 600 MPa. */
static bool is_clear(const Model *model, double p, double t)
{
    const double hair = 1e-7;
    return p > 2 * LOWEST_P && p < model->pressures.high * (1 - hair) && t < HOTTEST * (1 - hair) &&
           t > (p < 600 && t > TRIPLE_T ? TRIPLE_T : temperatures(model, p).low) * (1 + hair);
}

/* IF97's saturation temperature is within 0.009 K of this one's. */
static const Surfaces SURFACES = {.by_density = 1,
                                  .region = helmholtz_region,
                                  .is_clear = is_clear,
                                  .evaluate = helmholtz_scattered,
                                  .add_transport = iapws95_transport,
                                  .guide = "if97",
                                  .guide_error = 0.02};

const Formulation IAPWS95_FORMULATION = {.name = "iapws95",
                                         .traits = {.liquid = true,
                                                    .critical = true,
                                                    .consistent = true,
                                                    .conjecture_above = HOTTEST,
                                                    .doubt = "extrapolated",
                                                    .coldest_liquid = 208.566,
                                                    .ice = "iapws95",
                                                    .molar_mass = MOLAR_MASS,
                                                    .charted = {800, 1400, 5.03}},
                                         .declare = declare,
                                         .prepare = prepare,
                                         .saturation_pressure = helmholtz_saturation_pressure,
                                         .saturation_temperature = saturation_temperature,
                                         .saturation = saturation,
                                         .states = states,
                                         .temperatures = temperatures,
                                         .sublimate = ice_sublimate,
                                         .surfaces = &SURFACES};
