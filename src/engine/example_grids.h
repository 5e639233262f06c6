/* A grid to start from, for each axis of each kind of table. */
#ifndef STEAMTAB_ENGINE_EXAMPLE_GRIDS_H
#define STEAMTAB_ENGINE_EXAMPLE_GRIDS_H

#include "engine/kinds.h"

/* For the first of the axis's keys, or the second (`choice` 1). It is the kind's own example if the
 * model is one of the whole of water, and else one that is made from the model's ranges; "" if the
 * model cannot go by that key. */
const char *example_grid(Job *job, const Kind *kind, AxisId axis, int choice,
                         const Conditions *conditions);

#endif
