/* The differences of two editions, in print. */
#ifndef STEAMTAB_ANALYSIS_ERRATA_H
#define STEAMTAB_ANALYSIS_ERRATA_H

#include "analysis/diff.h"

/* Makes the new tables a book of their own, with a summary before them and the old figures
 * after. Fails if the new constants make nonsense, or if the two sides share no row. */
bool errata_make(const Diff *diff, Book *errata, Extras *extras);

#endif
