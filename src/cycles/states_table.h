/* [states ID]: a table with a row to each of the user's own states. */
#ifndef STEAMTAB_CYCLES_STATES_TABLE_H
#define STEAMTAB_CYCLES_STATES_TABLE_H

#include "engine/table.h"

/* Their record is a Station, which has the totals of its plant too. */
extern const ColumnSet STATION_COLUMNS;

bool states_table_read(Settings *settings, Part *part);

bool table_is_of_states(const Table *table);

/* Whether it is such a table, and shows something that rests on an assumed process. */
bool states_table_assumes(const Table *table);

#endif
