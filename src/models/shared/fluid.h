/* States from a Helmholtz or a Gibbs energy that is written in jets, in kJ/kg. */
#ifndef STEAMTAB_MODELS_SHARED_FLUID_H
#define STEAMTAB_MODELS_SHARED_FLUID_H

#include "models/model.h"
#include "models/shared/jet.h"

typedef struct {
    Jet (*helmholtz)(const Model *model, Jet rho, Jet t);
    const Model *model;
    Range densities; /* within which it is well behaved, kg/m³ */
    double critical_rho;
    /* The energy less that of the ideal gas; NULL if the fluid is never a thin gas. */
    Jet (*residual)(const Model *model, Jet rho, Jet t);
} Fluid;

/* Completes a state whose t and p are set. At the model's critical point it has the critical
 * density. */
bool fluid_state(const Fluid *fluid, Phase branch, State *state);

/* The same at a known density. Its p is computed if it is NaN. */
void fluid_state_at(const Fluid *fluid, double rho, State *state);

/* The densities of equal pressure and Gibbs energy; not within half a kelvin of the critical point.
 */
bool fluid_equilibrium(const Fluid *fluid, double t, double rho[2]);

/* Completes a state whose t and p are set. `gibbs` has p as its x. */
void gibbs_state(Jet gibbs, State *state);

/* Gives a thin gas its Joule-Thomson coefficient anew, from its Gibbs energy less the ideal gas's.
 */
void joule_thomson_from_gibbs(Jet residual, State *state);

/* The reduced densities of saturated water, as starting values only. */
double rough_liquid(double t);
double rough_vapor(double t);

#endif
