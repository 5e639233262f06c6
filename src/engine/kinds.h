/* The registry of the kinds of table. Each is a file in engine/kinds. */
#ifndef STEAMTAB_ENGINE_KINDS_H
#define STEAMTAB_ENGINE_KINDS_H

#include "engine/table.h"

/* Ends with NULL. */
extern const Kind *const KINDS[];

/* In the order of KINDS. */
Names kind_names(Job *job);

/* The keys that give a grid in some kind of table, and the ids of the columns of them all. */
Names grid_keys(Job *job);
Names column_ids(Job *job);

#endif
