/* The columns of other models in a two-way table. */
#ifndef STEAMTAB_ENGINE_RIVALS_H
#define STEAMTAB_ENGINE_RIVALS_H

#include "engine/table.h"

/* Gives each such column what its model has for the same arguments; NaN if it has nothing. */
void rivals_fill(const Table *table, const Block *block, int slot, Row *row);

/* A row at any argument, on the grid or off it, with those columns; false if there is none. */
bool row_with_rivals(const Table *table, const Block *block, double at, Row *row);

#endif
