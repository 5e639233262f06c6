/* A table's grids, from the keys that its kind declares. */
#ifndef STEAMTAB_ENGINE_AXES_H
#define STEAMTAB_ENGINE_AXES_H

#include "engine/table.h"

bool axes_read(Job *job, const Section *section, Columns catalogue, Table *table);

#endif
