/* Callendar's equation as Mollier tabulated it in 1906, in kgf/cm², °C, kcal/kg and m³/kg. Its
 * saturation pressure and its liquid are Regnault's. */
#include "models/model.h"

#define TECHNICAL_ATMOSPHERE 0.0980665 /* MPa */
#define LAST_TABULATED 210             /* °C */

typedef struct {
    double joule, zero, gas, c_0, n, liquid_v, i_0, cp_0, s_gas, s_0, mercury, c_1, c_2;
} Mollier;

static double saturation_pressure(const Model *model, double t)
{
    const Model *regnault = model->companion;
    return regnault->formulation->saturation_pressure(regnault, t) / MM_MERCURY *
           ((const Mollier *)model->data)->mercury * 1e-4 * TECHNICAL_ATMOSPHERE;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    const Mollier *k = model->data;
    (void)detail;
    for (const State *end = state + count; state < end; state++) {
        double p = state->p / TECHNICAL_ATMOSPHERE, t = to_celsius(state->t),
               absolute = t + k->zero, c = k->c_0 * pow(k->zero / absolute, k->n),
               work = 1e4 * p / k->joule;
        double heat = k->i_0 + k->cp_0 * t - work * ((k->n + 1) * c - k->liquid_v);
        state->v = k->gas * absolute / (1e4 * p) + k->liquid_v - c;
        state->h = heat * KILOCALORIE;
        state->u = (heat - work * state->v) * KILOCALORIE;
        state->s =
            (k->cp_0 * log(absolute) - k->s_gas * log(p) - work * k->n * c / absolute - k->s_0) *
            KILOCALORIE;
        state->cp = (k->cp_0 + work * k->n * (k->n + 1) * c / absolute) * KILOCALORIE;
        state->conjecture =
            state->p > saturation_pressure(model, model->traits.conjecture_above) * (1 + 1e-12);
    }
    return branch == VAPOR;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    const Mollier *k = model->data;
    Saturation regnault;
    if (!model_saturation_at_t(model->companion, line->t, BASIC, &regnault))
        return false;
    double p = saturation_pressure(model, line->t), t = to_celsius(line->t), zero = k->zero;
    line->dpdt = regnault.dpdt * p / regnault.p;
    line->p = line->vapor.p = isnan(line->p) ? p : line->p;
    line->liquid.v = k->liquid_v;
    line->liquid.u = t * (1 + t * (k->c_1 / 2 + t * k->c_2 / 3)) * KILOCALORIE;
    line->liquid.h = line->liquid.u + model->own_work * line->p * k->liquid_v;
    line->liquid.s = ((1 - k->c_1 * zero + k->c_2 * zero * zero) * log1p(t / zero) +
                      (k->c_1 - k->c_2 * zero) * t + k->c_2 * t * t / 2) *
                     KILOCALORIE;
    line->conjecture = t > LAST_TABULATED + 1e-9;
    return states(model, VAPOR, detail, &line->vapor, 1);
}

static bool prepare(Job *job, Model *model)
{
    const Constants *own = &model->constants;
    Mollier *k = model->data = NEW(job, Mollier, 1);
    *k = (Mollier){.joule = constant_value(own, "", "J"),
                   .zero = constant_value(own, "", "T0"),
                   .gas = constant_value(own, "", "R"),
                   .c_0 = constant_value(own, "", "c_0"),
                   .n = constant_value(own, "", "n_thirds") / 3,
                   .liquid_v = constant_value(own, "", "sigma"),
                   .i_0 = constant_value(own, "", "i_0"),
                   .cp_0 = constant_value(own, "", "cp_0"),
                   .s_gas = constant_value(own, "", "s_gas"),
                   .s_0 = constant_value(own, "", "s_0"),
                   .mercury = constant_value(own, "", "mercury_density"),
                   .c_1 = constant_value(own, "", "c_1"),
                   .c_2 = constant_value(own, "", "c_2")};
    model->own_work = 1e4 / TECHNICAL_ATMOSPHERE / k->joule * KILOCALORIE;
    model->own_zero = k->zero - ICE_POINT;
    model->gas = k->gas * TECHNICAL_ATMOSPHERE / 10;
    /* Ewing's table, the only one seen, has one row more. */
    model->line = (Range){ICE_POINT, from_celsius(LAST_TABULATED + 5)};
    model->traits.conjecture_above = from_celsius(LAST_TABULATED);
    model->joins = (Seams){{from_celsius(100)}, 1};
    model->pressures = (Range){saturation_pressure(model, model->line.low),
                               saturation_pressure(model, model->line.high)};
    return true;
}

static Range temperatures(const Model *model, double p)
{
    (void)model, (void)p;
    return (Range){ICE_POINT, from_celsius(450)};
}

const Formulation MOLLIER1906_FORMULATION = {
    .name = "mollier1906",
    .traits = {.doubt = "extrapolated", .charted = {450, 800, 6}},
    .borrows = "regnault",
    .prepare = prepare,
    .saturation_pressure = saturation_pressure,
    .saturation = saturation,
    .states = states,
    .temperatures = temperatures};
