#include "models/shared/potential.h"

#include <math.h>

void derivatives_from_gibbs(State *state, const Potential *g, double gas)
{
    double swell = g->x - g->xt;
    double w2 = 1e3 * gas * state->t * g->x * g->x / (swell * swell / g->tt - g->xx);
    state->cp = -gas * g->tt;
    state->cv = gas * (swell * swell / g->xx - g->tt);
    state->w = sqrt(w2);
    state->isentropic_exponent = w2 / (1e6 * state->p * state->v);
    state->expansivity = swell / (g->x * state->t);
    state->density_slope = -g->xx / (g->x * state->p * state->v);
    state->joule_thomson = -1e3 * state->v * g->xt / (g->x * state->cp);
}

void state_from_helmholtz(State *state, const Potential *f, double gas)
{
    double rt = gas * state->t;
    double swell = f->x - f->xt, stiffness = 2 * f->x + f->xx;
    double w2 = 1e3 * rt * (stiffness - swell * swell / f->tt);
    state->v = 1 / state->rho;
    state->u = rt * f->t;
    state->h = state->u + 1e3 * state->p * state->v;
    state->s = gas * (f->t - f->f);
    state->cv = -gas * f->tt;
    state->cp = state->cv + gas * swell * swell / stiffness;
    state->w = sqrt(w2);
    state->isentropic_exponent = w2 * state->rho / (1e6 * state->p);
    state->expansivity = swell / (stiffness * state->t);
    state->density_slope = 1e3 / (rt * stiffness);
    state->joule_thomson =
        1e3 * (swell - stiffness) / (gas * state->rho * (swell * swell - f->tt * stiffness));
}

void joule_thomson_from_residual(State *state, const Potential *residual, double gas)
{
    double departure = residual->x + residual->xx + residual->xt;
    state->joule_thomson =
        -departure * gas * state->t * state->density_slope / (state->rho * state->cp);
}

void state_mark_critical(State *state)
{
    state->cp = state->expansivity = state->density_slope = NAN;
}
