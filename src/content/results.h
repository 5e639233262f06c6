/* What a page says of a plant as a whole. */
#ifndef STEAMTAB_CONTENT_RESULTS_H
#define STEAMTAB_CONTENT_RESULTS_H

#include "content/words.h"
#include "engine/table.h"

/* The two lines under the caption of its states. Either may be "". */
typedef struct {
    const char *answer; /* the efficiency, or the coefficients of performance */
    const char *totals;
} Results;

/* For any table; only that of a plant's states has any. */
Results results_of(const Words *words, const Table *table);

/* Adds what the reader must know of a plant's table: what was assumed, and what was left out. */
void results_add_notes(const Words *words, const Table *table, Names *notes);

#endif
