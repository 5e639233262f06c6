/* IAPWS-95 as a model. */
#include "models/iapws95/iapws95.h"

#include "base/text.h"
#include "models/water.h"

#include <math.h>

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

static void declare(Job *job, Model *model)
{
    Iapws95 *water = model->data = NEW(job, Iapws95, 1);
    constants_declare(job, &model->constants,
                      (Constant){.name = "R", .symbol = "R", .unit = "kJ/(kg·K)"}, &water->gas,
                      GAS_CONSTANT95);
    for (int k = 0; k < COUNT(IDEAL95); k++)
        declare_term(job, model, "ideal_n", k + 1, "", &water->ideal[k], IDEAL95[k].n);
    for (int k = 3; k < COUNT(IDEAL95); k++)
        declare_term(job, model, "ideal_gamma", k + 1, "", &water->ideal_gamma[k],
                     IDEAL95[k].gamma);
    int index = 0;
    for (int k = 0; k < COUNT(POWER95); k++) {
        const PowerTerm *term = &POWER95[k];
        const char *decay = term->c ? text_format(job, "c = %d, ", term->c) : "";
        declare_term(job, model, "n", ++index,
                     text_format(job, "%sd = %d, t = %g", decay, term->d, term->t),
                     &water->power[k], term->n);
    }
    for (int k = 0; k < COUNT(GAUSSIAN95); k++) {
        const GaussianTerm *term = &GAUSSIAN95[k];
        declare_term(job, model, "n", ++index,
                     text_format(job, "t = %d, β = %g, γ = %g", term->t, term->beta, term->gamma),
                     &water->gaussian[k], term->n);
    }
    for (int k = 0; k < COUNT(CRITICAL95); k++) {
        const CriticalTerm *term = &CRITICAL95[k];
        declare_term(job, model, "n", ++index,
                     text_format(job, "b = %g, C = %g, D = %g", term->b, term->big_c, term->big_d),
                     &water->critical[k], term->n);
    }
    transport_declare(job, &model->constants, &water->transport, false);
    ice_declare(job, &model->constants, &water->ice);
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    model->gas = ((Iapws95 *)model->data)->gas;
    model->line = (Range){TRIPLE_T, CRITICAL_T};
    model->pressures = (Range){LOWEST_P, 1000};
    return true;
}

static bool equilibrium_at(const Model *model, double t, Isotherm95 *isotherm,
                           Equilibrium *equilibrium)
{
    iapws95_isotherm(model->data, t, isotherm);
    return iapws95_equilibrium(isotherm, equilibrium);
}

static double saturation_pressure(const Model *model, double t)
{
    Isotherm95 isotherm;
    Equilibrium equilibrium;
    return equilibrium_at(model, t, &isotherm, &equilibrium) ? equilibrium.p : NAN;
}

/* Newton's method on ln p against 1/T, which is nearly a straight line. */
static double saturation_temperature(const Model *model, double p)
{
    double share = log(p / CRITICAL_P) / log(model->line_p.low / CRITICAL_P);
    double t = 1 / (1 / CRITICAL_T + share * (1 / TRIPLE_T - 1 / CRITICAL_T));
    for (int round = 0; round < 40; round++) {
        Isotherm95 isotherm;
        Equilibrium line;
        if (!equilibrium_at(model, t, &isotherm, &line))
            return NAN;
        double next = t / (1 + log(line.p / p) * line.p / (t * line.slope));
        if (fabs(next - t) < 1e-10 * t)
            return next;
        t = fmin(next, CRITICAL_T);
    }
    return NAN;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    Isotherm95 isotherm;
    Equilibrium equilibrium;
    if (!equilibrium_at(model, line->t, &isotherm, &equilibrium))
        return false;
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = equilibrium.p;
    line->dpdt = equilibrium.slope;
    line->surface_tension = surface_tension(&isotherm.water->transport, line->t);
    iapws95_state(&isotherm, equilibrium.liquid, detail, &line->liquid);
    iapws95_state(&isotherm, equilibrium.vapor, detail, &line->vapor);
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    for (const State *end = state + count; state < end; state++) {
        Isotherm95 isotherm;
        iapws95_isotherm(model->data, state->t, &isotherm);
        double delta = iapws95_density(&isotherm, state->p, branch);
        if (isnan(delta))
            return false;
        iapws95_state(&isotherm, delta, detail, state);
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

static int sole_region(const Model *model, Phase branch, double p, double t)
{
    (void)model, (void)branch, (void)p, (void)t;
    return 0;
}

/* No ice is warmer than the triple point below 600 MPa. */
static bool is_clear(const Model *model, double p, double t)
{
    const double hair = 1e-7;
    return p > 2 * LOWEST_P && p < model->pressures.high * (1 - hair) && t < HOTTEST * (1 - hair) &&
           t > (p < 600 && t > TRIPLE_T ? TRIPLE_T : temperatures(model, p).low) * (1 + hair);
}

static void add_transport(const Model *model, State *state)
{
    iapws95_transport(model->data, state->rho / CRITICAL_RHO, state);
}

/* IF97's saturation temperature is within 0.009 K of this one's. */
static const Surfaces SURFACES = {.by_density = 1,
                                  .region = sole_region,
                                  .is_clear = is_clear,
                                  .evaluate = iapws95_scattered,
                                  .add_transport = add_transport,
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
                                         .saturation_pressure = saturation_pressure,
                                         .saturation_temperature = saturation_temperature,
                                         .saturation = saturation,
                                         .states = states,
                                         .temperatures = temperatures,
                                         .sublimate = ice_sublimate,
                                         .surfaces = &SURFACES};
