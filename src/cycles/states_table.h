/* [states ID]: a table with a row to each of the user's own states. */
#ifndef STEAMTAB_CYCLES_STATES_TABLE_H
#define STEAMTAB_CYCLES_STATES_TABLE_H

#include "engine/table.h"

bool states_table_read(Settings *settings, Part *part);

#endif
