/* Haar, Gallagher and Kell, NBS/NRC Steam Tables, 1984: one Helmholtz function, in K, g/cm³ and
 * J/g. */
#include "base/roots.h"
#include "models/nbs1984/coefficients.h"
#include "models/shared/fluid.h"
#include "models/shared/potential.h"
#include "models/water.h"

#define REDUCING_T 647.073
#define NBS_CRITICAL_T 647.126

/* Above this the book's program takes the saturated densities from a power law, K. */
#define LAST_EQUILIBRIUM 646.3

typedef struct {
    double base[COUNT(BASE84)], virial[COUNT(VIRIAL84)], ideal[COUNT(IDEAL84)],
        residual[COUNT(RESIDUAL84)];
    double gas, u_ref, s_ref;
    double join_p; /* the pressure at LAST_EQUILIBRIUM */
} Nbs;

static void declare(Job *job, Model *model)
{
    Nbs *c = model->data = NEW(job, Nbs, 1);
    DECLARE_SERIES(job, model, "base", "base", BASE84, c->base);
    DECLARE_SERIES(job, model, "virial", "virial", VIRIAL84, c->virial);
    DECLARE_SERIES(job, model, "ideal", "ideal", IDEAL84, c->ideal);
    DECLARE_SERIES(job, model, "residual", "residual", RESIDUAL84, c->residual);
}

/* The base function, but for its logarithm, ln(ρRT/(P₀·room)). `*room` receives 1 − y. */
static Jet base_terms(const Nbs *c, Jet rho, Jet x, Jet *room)
{
    const double alpha = 11, beta = 133.0 / 3, gamma = 3.5, *small = c->base, *big = c->virial;
    Jet b = jet_add(jet_polynomial((double[]){small[0], 0, 0, small[2], 0, small[3]}, 6, x),
                    -small[1], jet_log(x));
    Jet virial = jet_polynomial((double[]){big[0], big[1], big[2], 0, big[3]}, 5, x);
    *room = jet_line(-0.25, jet_times(b, rho), 1);
    Jet sum = jet_polynomial((double[]){-(alpha - beta + 3) / 2, 1 - beta, (alpha + beta + 1) / 2},
                             3, jet_inverse(*room));
    return jet_add(sum, 1, jet_times(rho, jet_add(virial, -gamma, b)));
}

static Jet base_function(const Nbs *c, Jet rho, Jet t, Jet x)
{
    Jet room, sum = base_terms(c, rho, x, &room);
    return jet_add(
        sum, 1,
        jet_log(jet_over(jet_line(c->gas / STANDARD_ATMOSPHERE, jet_times(rho, t), 0), room)));
}

static Jet ideal_function(const Nbs *c, Jet t)
{
    Jet z = jet_line(0.01, t, 0), cold = jet_inverse(z);
    Jet sum =
        jet_times(jet_times(cold, jet_times(cold, cold)), jet_polynomial(c->ideal + 2, 16, z));
    return jet_line(
        -1, jet_add(sum, 1, jet_times(jet_line(c->ideal[0], cold, c->ideal[1]), jet_log(z))), -1);
}

static Jet residual_function(const Nbs *c, Jet rho, Jet t, Jet x)
{
    double by_k[10][7] = {{0}};
    for (int i = 0; i < COUNT(POWERS84); i++)
        by_k[POWERS84[i][0]][POWERS84[i][1]] += c->residual[i] / POWERS84[i][0];
    Jet filled = jet_chain(rho, -expm1(-rho.f), exp(-rho.f), -exp(-rho.f)), sum = {0};
    for (int k = COUNT(by_k) - 1; k > 0; k--)
        sum = jet_times(jet_add(sum, 1, jet_polynomial(by_k[k], COUNT(by_k[k]), x)), filled);
    for (int i = 0; i < COUNT(PEAKS84); i++) {
        Jet off = jet_line(1 / PEAKS84[i].rho, rho, -1), lag = jet_line(1 / PEAKS84[i].t, t, -1),
            square = jet_times(off, off);
        Jet fall = jet_add(
            jet_line(-PEAKS84[i].alpha, PEAKS84[i].k == 2 ? square : jet_times(square, square), 0),
            -PEAKS84[i].beta, jet_times(lag, lag));
        if (fall.f > -100)
            sum = jet_add(sum, c->residual[COUNT(POWERS84) + i],
                          PEAKS84[i].l ? jet_times(square, jet_exp(fall)) : jet_exp(fall));
    }
    return sum;
}

static Jet helmholtz(const Model *model, Jet density, Jet t)
{
    const Nbs *c = model->data;
    Jet rho = jet_line(1e-3, density, 0), x = jet_line(REDUCING_T, jet_inverse(t), 0);
    Jet over_rt =
        jet_line(1, jet_add(base_function(c, rho, t, x), 1, ideal_function(c, t)), c->s_ref);
    return jet_add(residual_function(c, rho, t, x), c->gas,
                   jet_line(1, jet_times(t, over_rt), -c->u_ref));
}

/* All that depends on density, but for the ideal gas's ln ρ. */
static Jet non_ideal(const Model *model, Jet density, Jet t)
{
    const Nbs *c = model->data;
    Jet rho = jet_line(1e-3, density, 0), x = jet_line(REDUCING_T, jet_inverse(t), 0);
    Jet room, terms = base_terms(c, rho, x, &room);
    return jet_add(residual_function(c, rho, t, x), c->gas,
                   jet_times(t, jet_add(terms, -1, jet_log(room))));
}

static Fluid fluid_of(const Model *model)
{
    return (Fluid){helmholtz, model, {0, 1300}, CRITICAL_RHO, non_ideal};
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    Fluid fluid = fluid_of(model);
    bool by_law = line->t > LAST_EQUILIBRIUM;
    double half = by_law ? 657.128 * pow(1 - line->t / NBS_CRITICAL_T, 0.325) : 0,
           rho[] = {CRITICAL_RHO + half, CRITICAL_RHO - half};
    if (!by_law && !fluid_equilibrium(&fluid, line->t, rho))
        return false;
    fluid_state_at(&fluid, rho[VAPOR], &line->vapor);
    line->p = line->liquid.p = line->vapor.p;
    fluid_state_at(&fluid, rho[LIQUID], &line->liquid);
    const State *liquid = &line->liquid, *vapor = &line->vapor;
    if (!by_law) {
        line->dpdt = 1e-3 * (vapor->s - liquid->s) / (vapor->v - liquid->v);
        return true;
    }
    /* Along the vapor's density; at the critical point the isotherm is flat. */
    double thickening = half > 0 ? 0.325 * half / (NBS_CRITICAL_T - line->t) : 0;
    line->dpdt = (vapor->expansivity * vapor->rho + thickening) / vapor->density_slope;
    if (half == 0) {
        state_mark_critical(&line->liquid);
        state_mark_critical(&line->vapor);
    }
    return true;
}

static bool line_at(const Model *model, double t, Saturation *line)
{
    *line = (Saturation){.t = t, .liquid = state_blank(NAN, t), .vapor = state_blank(NAN, t)};
    return saturation(model, BASIC, line);
}

static double saturation_pressure(const Model *model, double t)
{
    Saturation line;
    return line_at(model, t, &line) ? line.p : NAN;
}

/* Newton's method on ln p against 1/T, which is nearly a straight line. */
static double saturation_temperature(const Model *model, double p)
{
    const Nbs *c = model->data;
    if (p > c->join_p)
        return model_boils_between(model, p, (Range){LAST_EQUILIBRIUM, NBS_CRITICAL_T});
    double share = log(p / c->join_p) / log(model->line_p.low / c->join_p);
    double t =
        fmin(1 / (1 / LAST_EQUILIBRIUM + share * (1 / model->line.low - 1 / LAST_EQUILIBRIUM)),
             LAST_EQUILIBRIUM);
    Saturation line;
    for (int round = 0; round < 40 && line_at(model, t, &line); round++) {
        double next = fmin(t / (1 + log(line.p / p) * line.p / (t * line.dpdt)), LAST_EQUILIBRIUM);
        if (fabs(next - t) < 1e-8 * t)
            return next;
        t = next;
    }
    return NAN;
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    Nbs *c = model->data;
    model->gas = c->gas = constant_value(&model->constants, "", "R");
    c->u_ref = constant_value(&model->constants, "", "u_ref");
    c->s_ref = constant_value(&model->constants, "", "s_ref");
    model->line = (Range){ICE_POINT, NBS_CRITICAL_T};
    model->joins = (Seams){{LAST_EQUILIBRIUM}, 1};
    model->pressures = (Range){LOWEST_P, 1000};
    c->join_p = saturation_pressure(model, LAST_EQUILIBRIUM);
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    Fluid fluid = fluid_of(model);
    for (int i = 0; i < count; i++)
        if (!fluid_state(&fluid, branch, &state[i]))
            return false;
    return true;
}

/* Above 600 MPa water freezes above 0 °C, and a straight line keeps clear of the ice. */
static Range temperatures(const Model *model, double p)
{
    (void)model;
    return (Range){ICE_POINT + 0.08 * fmax(p - 600, 0), from_celsius(2000)};
}

const Formulation NBS1984_FORMULATION = {
    .name = "nbs1984",
    .traits = {.liquid = true, .critical = true, .consistent = true, .charted = {800, 1400, 5.03}},
    .declare = declare,
    .prepare = prepare,
    .saturation_pressure = saturation_pressure,
    .saturation_temperature = saturation_temperature,
    .saturation = saturation,
    .states = states,
    .temperatures = temperatures};
