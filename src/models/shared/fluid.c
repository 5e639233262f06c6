#include "models/shared/fluid.h"

#include "models/shared/potential.h"
#include "models/water.h"

#include <math.h>

/* The auxiliary equations of IAPWS SR1-86, in powers of θ^⅓ and θ^⅙. */
double rough_liquid(double t)
{
    double z = cbrt(1 - fmax(t, TRIPLE_T) / CRITICAL_T);
    return 1 + z * (1.99274064 + 1.09965342 * z) - 0.510839303 * pow(z, 5) -
           1.75493479 * pow(z, 16) - 45.5170352 * pow(z, 43) - 674694.45 * pow(z, 110);
}

double rough_vapor(double t)
{
    double z = cbrt(1 - t / CRITICAL_T);
    return exp(-z * (2.0315024 + 2.6830294 * z) - 5.38626492 * pow(z, 4) - 17.2991605 * pow(z, 9) -
               44.7586581 * pow(z, 18.5) - 63.9201063 * pow(z, 35.5));
}

/* The energy over T, which is a Potential with a gas constant of 1. */
static Potential potential_of(Jet energy, double x, double t)
{
    return (Potential){energy.f / t,
                       x * energy.x / t,
                       energy.f / t - energy.t,
                       x * x * energy.xx / t,
                       x * (energy.x / t - energy.xt),
                       t * energy.tt};
}

void gibbs_state(Jet gibbs, State *state)
{
    Potential g = potential_of(gibbs, state->p, state->t);
    state_from_gibbs(state, &g, 1);
    derivatives_from_gibbs(state, &g, 1);
}

void joule_thomson_from_gibbs(Jet residual, State *state)
{
    state->joule_thomson = (state->t * residual.xt - residual.x) / state->cp;
}

static Potential potential_at(const Fluid *fluid, double rho, double t)
{
    return potential_of(fluid->helmholtz(fluid->model, jet_x(rho), jet_t(t)), rho, t);
}

void fluid_state_at(const Fluid *fluid, double rho, State *state)
{
    Potential f = potential_at(fluid, rho, state->t);
    state->rho = rho;
    if (isnan(state->p))
        state->p = 1e-3 * rho * state->t * f.x;
    state_from_helmholtz(state, &f, 1);
    if (rho < THIN_GAS && fluid->residual) {
        Jet energy = fluid->residual(fluid->model, jet_x(rho), jet_t(state->t));
        Potential residual = potential_of(energy, rho, state->t);
        joule_thomson_from_residual(state, &residual, 1);
    }
}

/* The temperature that is as far below today's critical point as `t` is below the model's. */
static double corresponding(const Fluid *fluid, double t)
{
    return fmin(t + (CRITICAL_T - fluid->model->line.high), CRITICAL_T);
}

/* Newton's method inside a bracket. It starts outside the loop of the isotherm, on the side asked
 * for; that side is convex (liquid) or concave (vapor), so the steps never enter the loop. */
static double density_at(const Fluid *fluid, double p, double t, Phase branch)
{
    Range bracket = fluid->densities;
    double target = 1e3 * p / t,
           rho = branch == LIQUID && t < fluid->model->line.high
                     ? CRITICAL_RHO * (rough_liquid(corresponding(fluid, t)) + 0.1)
                     : fmin(target / fluid->model->gas, 2 * CRITICAL_RHO);
    rho = fmin(fmax(rho, bracket.low), bracket.high);
    for (int round = 0; round < 200; round++) {
        Potential f = potential_at(fluid, rho, t);
        double error = rho * f.x - target, slope = 2 * f.x + f.xx, next = rho - error / slope;
        if (slope > 0 && fabs(next - rho) < 1e-8 * rho * fmin(slope, 1))
            return next;
        *(error < 0 ? &bracket.low : &bracket.high) = rho;
        if (bracket.high - bracket.low < 1e-14 * rho)
            return bracket.high < fluid->densities.high && bracket.low > fluid->densities.low ? rho
                                                                                              : NAN;
        rho = slope > 0 && next > bracket.low && next < bracket.high
                  ? next
                  : (bracket.low + bracket.high) / 2;
    }
    return NAN;
}

bool fluid_state(const Fluid *fluid, Phase branch, State *state)
{
    bool critical = state->t == fluid->model->line.high && state->p == fluid->model->line_p.high;
    double rho = critical ? fluid->critical_rho : density_at(fluid, state->p, state->t, branch);
    fluid_state_at(fluid, rho, state);
    if (critical)
        state_mark_critical(state);
    return !isnan(rho);
}

bool fluid_equilibrium(const Fluid *fluid, double t, double rho[2])
{
    rho[LIQUID] = CRITICAL_RHO * rough_liquid(corresponding(fluid, t));
    rho[VAPOR] = CRITICAL_RHO * rough_vapor(corresponding(fluid, t));
    for (int round = 0; round < 40 && rho[VAPOR] > 0 && rho[VAPOR] < rho[LIQUID]; round++) {
        Potential l = potential_at(fluid, rho[LIQUID], t), v = potential_at(fluid, rho[VAPOR], t);
        double pressure = rho[VAPOR] * v.x - rho[LIQUID] * l.x, gibbs = v.x + v.f - l.x - l.f,
               spread = 1 / rho[LIQUID] - 1 / rho[VAPOR];
        double liquid = (gibbs - pressure / rho[VAPOR]) / (spread * (2 * l.x + l.xx)),
               vapor = (gibbs - pressure / rho[LIQUID]) / (spread * (2 * v.x + v.xx));
        rho[LIQUID] += liquid;
        rho[VAPOR] += vapor;
        if (fabs(liquid) / rho[LIQUID] + fabs(vapor) / rho[VAPOR] < 2e-8)
            return true;
    }
    return false;
}
