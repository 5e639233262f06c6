/* Properties from a thermodynamic potential, for the IAPWS formulations. */
#ifndef STEAMTAB_MODELS_SHARED_POTENTIAL_H
#define STEAMTAB_MODELS_SHARED_POTENTIAL_H

#include "models/model.h"

/* A dimensionless potential f(x, τ), x being reduced pressure or density and τ inverse reduced
 * temperature. Each derivative is multiplied by its variables: `xt` is x·τ·∂²f/∂x∂τ. */
typedef struct {
    double f, x, t, xx, xt, tt;
} Potential;

/* `gas` is the gas constant, kJ/(kg·K). The state's t and p are set. Inline, for the fast
 * evaluation of IF97. */
static inline void state_from_gibbs(State *state, const Potential *g, double gas)
{
    double rt = gas * state->t;
    state->v = rt * g->x / (1e3 * state->p);
    state->h = rt * g->t;
    state->u = rt * (g->t - g->x);
    state->s = gas * (g->t - g->f);
}

void derivatives_from_gibbs(State *state, const Potential *g, double gas);

/* The state's t, p and rho are set. */
void state_from_helmholtz(State *state, const Potential *f, double gas);

/* Takes away what is infinite at the critical point. */
void state_mark_critical(State *state);

#endif
