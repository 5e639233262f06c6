/* Properties from a thermodynamic potential, for the IAPWS formulations. */
#ifndef STEAMTAB_MODELS_SHARED_POTENTIAL_H
#define STEAMTAB_MODELS_SHARED_POTENTIAL_H

#include "models/model.h"

#include <stdint.h>

/* A dimensionless potential f(x, τ), x being reduced pressure or density and τ inverse reduced
 * temperature. Each derivative is multiplied by its variables: `xt` is x·τ·∂²f/∂x∂τ. */
typedef struct {
    double f, x, t, xx, xt, tt;
} Potential;

enum { LANES = 4, MOST_REGIONS = 8, MOST_SIDE_BY_SIDE = 32 };

/* A formulation as Newton's method sees it: regions, each a potential in temperature and in either
 * pressure or density. Only a model whose constants are unchanged is solved so. */
typedef struct Surfaces {
    unsigned by_density; /* a bit for each region whose potential is Helmholtz's */
    /* The region of a state on the branch LIQUID or VAPOR, even if it is a little out of range. */
    int (*region)(const Model *model, Phase branch, double p, double t);
    /* Whether the state is in range, and too far from any seam to have a twin beyond it. */
    bool (*is_clear)(const Model *model, double p, double t);
    /* `x` is MPa or kg/m³. Unless `second`, the second derivatives may be left zero. */
    void (*evaluate)(const Model *model, int region, bool second, const double x[LANES],
                     const double t[LANES], Potential potentials[LANES]);
    /* States from p and t, with at least BASIC detail, by a way that needs no trials; or NULL.
     * Returns a bit for each that it found. It leaves those that are in any doubt. */
    uint32_t (*direct)(const Model *model, int count, const double *p, const double *t,
                       State *states);
    void (*add_transport)(const Model *model, State *state); /* NULL if it gives none */
    /* dp/dT of a saturation line that has its own equation; NULL if the potential fixes the line.
     */
    double (*line_slope)(const Model *model, double t);
    /* A faster model that gives the starting values, or NULL; and by how many kelvins its
     * saturation line may miss this one's. */
    const char *guide;
    double guide_error;
    /* A quick saturation line within that error, in place of the guide's; or NULL. */
    double (*rough_pressure)(const Model *model, double t);
    double (*rough_boiling)(const Model *model, double p);
} Surfaces;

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

/* Adds what Detail calls DERIVATIVES to a state that state_from_gibbs() has filled. */
void derivatives_from_gibbs(State *state, const Potential *g, double gas);

/* Fills in all up to DERIVATIVES, for a state whose t, p and rho are set. */
void state_from_helmholtz(State *state, const Potential *f, double gas);

/* Below this density, kg/m³, the ideal gas's terms of a potential leave too few digits of the
 * Joule-Thomson coefficient, in which they cancel. */
#define THIN_GAS 0.01

/* Gives a state that has its derivatives that coefficient anew, from the `residual` part of its
 * Helmholtz potential alone. */
void joule_thomson_from_residual(State *state, const Potential *residual, double gas);

/* Takes away what is infinite at the critical point. */
void state_mark_critical(State *state);

#endif
