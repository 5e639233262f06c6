/* The differences of two editions, in print. */
#ifndef STEAMTAB_ANALYSIS_ERRATA_H
#define STEAMTAB_ANALYSIS_ERRATA_H

#include "analysis/diff.h"

/* The new tables as a book of their own, with a summary before them and the old figures after. */
bool errata_make(const Diff *diff, Book *errata, Extras *extras);

#endif
