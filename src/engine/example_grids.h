/* A grid to start from, for each axis of each kind of table. */
#ifndef STEAMTAB_ENGINE_EXAMPLE_GRIDS_H
#define STEAMTAB_ENGINE_EXAMPLE_GRIDS_H

#include "engine/kinds.h"

/* The kind's own example, for water; else one that is made from the model's landmarks. */
const char *example_grid(Job *job, const Kind *kind, AxisId axis, const Conditions *conditions);

#endif
