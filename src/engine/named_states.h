/* [states ID]: a table with a row to each of the user's own states. */
#ifndef STEAMTAB_ENGINE_NAMED_STATES_H
#define STEAMTAB_ENGINE_NAMED_STATES_H

#include "engine/table.h"

bool named_states_read(Settings *settings, Part *part);

#endif
