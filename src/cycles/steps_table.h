/* [steps ID]: a table with a row to each stream of a plant. */
#ifndef STEAMTAB_CYCLES_STEPS_TABLE_H
#define STEAMTAB_CYCLES_STEPS_TABLE_H

#include "engine/table.h"

bool steps_table_read(Settings *settings, Part *part);

bool table_is_of_steps(const Table *table);

#endif
