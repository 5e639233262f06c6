/* The keys that narrow a chart, and those that name its lines. */
#ifndef STEAMTAB_CHARTS_WINDOW_H
#define STEAMTAB_CHARTS_WINDOW_H

#include "book/book.h"

typedef LIST(double) Values;

/* Reads "FROM, TO" in inner units, if the part has the key. */
bool span_read(Job *job, const Part *part, const char *key, Quantity quantity, Range *span);

/* The same, for a span that must lie within the one that `*span` has at first. */
bool span_narrow(Job *job, const Part *part, const char *key, Quantity quantity, Range *span);

/* A grid of at most 60 values, in its own `*unit`. There are none if the part lacks the key. */
bool lines_read(Job *job, const Part *part, const char *key, Unit *unit, Values *values);

/* Round values within a range: `about` so many at equal steps, or 1, 2, 5 ... if it spans decades.
 */
Values round_values(Job *job, Range range, int about, bool by_ratio);

#endif
