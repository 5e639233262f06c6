/* The one longtable of a fragment. */
#ifndef STEAMTAB_EMIT_LATEX_LONGTABLE_H
#define STEAMTAB_EMIT_LATEX_LONGTABLE_H

#include "content/words.h"
#include "engine/table.h"

/* Sweeps the table, and appends the definitions and the call that templates/latex/fitting.tex
 * expects. `label` follows "tab:". Fails if a row or a character cannot be set. */
bool latex_longtable(const Words *words, const Table *table, const char *label, Buffer *out);

#endif
