/* Keenan, Keyes, Hill and Moore, Steam Tables, 1969: one Helmholtz function, in K, g/cm³ and J/g,
 * and a separate equation for the saturation pressure. */
#include "models/keenan1969/coefficients.h"
#include "models/shared/fluid.h"
#include "models/water.h"

#define CRITICAL_CELSIUS 374.136

typedef struct {
    double dense[COUNT(DENSE69)], ideal[COUNT(IDEAL69)], line[COUNT(LINE69)];
    double gas, decay, critical_tau, critical_p;
} Keenan;

static void declare(Job *job, Model *model)
{
    Keenan *c = model->data = NEW(job, Keenan, 1);
    DECLARE_SERIES(job, model, "ideal", "ideal", IDEAL69, c->ideal);
    DECLARE_SERIES(job, model, "residual", "residual", DENSE69, c->dense);
    DECLARE_SERIES(job, model, "line", "sat", LINE69, c->line);
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    Keenan *c = model->data;
    model->gas = c->gas = constant_value(&model->constants, "", "R");
    c->decay = constant_value(&model->constants, "", "E");
    c->critical_tau = constant_value(&model->constants, "", "tau_c");
    c->critical_p = constant_value(&model->constants, "", "p_c");
    model->line = (Range){ICE_POINT, from_celsius(CRITICAL_CELSIUS)};
    model->pressures = (Range){LOWEST_P, 100};
    return true;
}

/* ρ·Q, which is the residual energy over RT. */
static Jet departure(const Keenan *c, Jet rho, Jet t)
{
    Jet tau = jet_line(1000, jet_inverse(t), 0), decay = jet_exp(jet_line(-c->decay, rho, 0));
    Jet q = {0}, factor = {.f = 1};
    const double *a = c->dense;
    for (int j = 1; j <= 7; j++) {
        int powers = j <= 2 ? 8 : 4;
        Jet u = jet_add(jet_polynomial(a, powers, jet_line(1, rho, j == 1 ? -0.634 : -1)), 1,
                        jet_times(decay, jet_line(a[powers + 1], rho, a[powers])));
        q = jet_add(q, 1, jet_times(factor, u));
        factor = jet_times(factor, jet_line(1, tau, j == 1 ? -c->critical_tau : -2.5));
        a += powers + 2;
    }
    return jet_times(rho, q);
}

static Jet residual(const Model *model, Jet density, Jet t)
{
    const Keenan *c = model->data;
    return jet_line(c->gas, jet_times(t, departure(c, jet_line(1e-3, density, 0), t)), 0);
}

static Jet helmholtz(const Model *model, Jet density, Jet t)
{
    const Keenan *c = model->data;
    Jet rho = jet_line(1e-3, density, 0), thousands = jet_line(1e-3, t, 0);
    Jet ideal = jet_add(jet_polynomial(c->ideal, 6, thousands), 1,
                        jet_times(jet_log(t), jet_line(c->ideal[7], thousands, c->ideal[6])));
    return jet_add(ideal, c->gas, jet_times(t, jet_add(jet_log(rho), 1, departure(c, rho, t))));
}

static Jet line_pressure(const Model *model, double kelvin)
{
    const Keenan *c = model->data;
    Jet t = jet_t(kelvin),
        sum = jet_polynomial(c->line, COUNT(c->line), jet_line(-0.01, t, 0.65 + 0.01 * ICE_POINT));
    return jet_line(
        c->critical_p,
        jet_exp(jet_line(0.01, jet_times(jet_over(jet_line(-1, t, model->line.high), t), sum), 0)),
        0);
}

static double saturation_pressure(const Model *model, double t)
{
    return line_pressure(model, t).f;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    for (int i = 0; i < count; i++)
        if (!fluid_state(&(Fluid){helmholtz, model, {0, 1060}, 317, residual}, branch, &state[i]))
            return false;
    return true;
}

/* The book takes each phase from the function at the pressure of its equation, and not from equal
 * Gibbs energy. */
static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    Jet p = line_pressure(model, line->t);
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = p.f;
    line->dpdt = p.t;
    return states(model, LIQUID, detail, &line->liquid, 1) &&
           states(model, VAPOR, detail, &line->vapor, 1);
}

static Range temperatures(const Model *model, double p)
{
    (void)model, (void)p;
    return (Range){ICE_POINT, from_celsius(1300)};
}

const Formulation KEENAN1969_FORMULATION = {
    .name = "keenan1969",
    .traits = {.liquid = true, .critical = true, .loose_line = true, .charted = {800, 1400, 5.03}},
    .declare = declare,
    .prepare = prepare,
    .saturation_pressure = saturation_pressure,
    .saturation = saturation,
    .states = states,
    .temperatures = temperatures};
