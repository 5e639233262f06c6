/* The Helmholtz energy of helmholtz.h, for four states side by side. */
#ifndef STEAMTAB_MODELS_SHARED_SCATTERED_H
#define STEAMTAB_MODELS_SHARED_SCATTERED_H

#include "models/shared/helmholtz.h"

/* Works out how the equation's powers of τ are best found, and in what order to sum its terms. */
const struct Plan *helmholtz_plan(Job *job, const Helmholtz *equation);

/* As Surfaces.evaluate, for a model whose data begin with a Helmholtz that has its plan. */
void helmholtz_scattered(const Model *model, int region, bool second, const double rho[LANES],
                         const double t[LANES], Potential potentials[LANES]);

#endif
