/* The one longtable of a fragment. */
#ifndef STEAMTAB_EMIT_LATEX_LONG_H
#define STEAMTAB_EMIT_LATEX_LONG_H

#include "content/words.h"
#include "engine/table.h"

bool latex_longtable(const Words *words, const Table *table, const char *label, Buffer *out);

#endif
