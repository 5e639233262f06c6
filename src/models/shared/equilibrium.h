/* A Helmholtz energy solved for density: at a given pressure, and for two phases in equilibrium. */
#ifndef STEAMTAB_MODELS_SHARED_EQUILIBRIUM_H
#define STEAMTAB_MODELS_SHARED_EQUILIBRIUM_H

#include "models/shared/helmholtz.h"

/* The slope of an isotherm: dp/dρ over RT. It suits solve_between() and integrate(). */
double helmholtz_stiffness(double delta, void *isotherm);

/* The reduced density at `p` MPa on the given branch, or NaN. */
double helmholtz_density(const Isotherm *isotherm, double p, Phase branch);

/* Refines the densities that `equilibrium` holds, and fills in the rest. Returns false if Newton's
 * method does not settle. */
bool helmholtz_equilibrium(const Isotherm *isotherm, Equilibrium *equilibrium);

/* The operations of a Formulation, for a model whose data begin with a Helmholtz. They give no
 * transport properties. */
double helmholtz_saturation_pressure(const Model *model, double t);
bool helmholtz_saturation(const Model *model, Detail detail, Saturation *line);
bool helmholtz_states(const Model *model, Phase branch, Detail detail, State *states, int count);

/* The boiling point at p (MPa), from a guess at it; NaN if none is found. */
double helmholtz_boiling(const Model *model, double p, double guess);

/* As Surfaces.region: there is only one. */
int helmholtz_region(const Model *model, Phase branch, double p, double t);

#endif
