/* Tables in which each isobar, or each group of isobars, has its own rows. Their grids are
 * parted by '|', as in t = 100:300:50 | 200:500:50. */
#ifndef STEAMTAB_ENGINE_GROUPS_H
#define STEAMTAB_ENGINE_GROUPS_H

#include "engine/table.h"

/* The entry as one grid. */
Entry groups_joined(Job *job, const Entry *entry);

/* Divides a table whose grids have been read whole. `entries` are those of its axes, or NULL. */
bool groups_read(Job *job, const Entry *const entries[AXIS_COUNT], Table *table);

#endif
