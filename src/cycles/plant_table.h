/* What the table of a plant's states and that of its steps share. */
#ifndef STEAMTAB_CYCLES_PLANT_TABLE_H
#define STEAMTAB_CYCLES_PLANT_TABLE_H

#include "cycles/plant.h"
#include "engine/table.h"

/* For Kind.adapt: solves the part's plant with the table's model. */
bool plant_table_solve(Settings *settings, Table *table);

/* Makes the part's table, with its plant solved but no rows or columns. */
bool plant_table_open(Settings *settings, Part *part, const Kind *kind);

/* Gives it rows that are numbered from 0. */
void plant_table_count_rows(Job *job, Table *table, int count);

/* Adds the columns of these comma-separated ids, unless it has them or its model does not. */
void plant_table_add(Job *job, Table *table, const char *ids);

/* Adds those of its key `columns`, or else the usual ones. */
bool plant_table_choose(Settings *settings, Table *table, const char *usual);

/* Once it has all its columns: checks their number, and reads their precision. */
bool plant_table_finish(Settings *settings, Table *table);

#endif
