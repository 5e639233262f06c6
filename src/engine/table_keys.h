/* A [table] section, resolved and checked, but not yet computed. */
#ifndef STEAMTAB_ENGINE_TABLE_KEYS_H
#define STEAMTAB_ENGINE_TABLE_KEYS_H

#include "engine/table.h"

/* Its keys beyond PART_KEYS, comma-separated. */
const char *table_keys(Job *job);

/* Makes `part->table` from its section. Fails on any key that is unknown or unsound, and if the
 * model cannot make the kind. */
bool table_read(Settings *settings, Part *part);

/* The same table, in the same units, on other settings' models. `other->table` is NULL if the new
 * model cannot make this kind of table at all. */
bool table_rebind(Settings *settings, const Part *part, Part *other);

#endif
