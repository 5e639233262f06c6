/* A table's grids, from the keys that its kind declares. */
#ifndef STEAMTAB_ENGINE_AXES_H
#define STEAMTAB_ENGINE_AXES_H

#include "engine/table.h"

/* Reads the grids, their groups and the tolerance. `catalogue` gives each grid its usual unit.
 * Fails if a grid is missing, is not of this kind, or is too large. */
bool axes_read(Job *job, const Section *section, Columns catalogue, Table *table);

#endif
