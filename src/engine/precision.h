/* The keys `digits`, `decimals` and `figures`. */
#ifndef STEAMTAB_ENGINE_PRECISION_H
#define STEAMTAB_ENGINE_PRECISION_H

#include "book/column_list.h"

/* Applies those of the book, then of the flags, then of `own`, which may be NULL. */
bool precision_read(const Settings *settings, const Section *own, Columns *columns);

#endif
