/* Grids that may have been meant otherwise than they are read. */
#ifndef STEAMTAB_BOOK_MISREADINGS_H
#define STEAMTAB_BOOK_MISREADINGS_H

#include "base/job.h"

/* Fails on a comma that is more likely a decimal comma or a thousands separator than not. */
bool commas_check(Job *job, Place place, const char *text);

/* Notes a comma that may be one, in a grid that has been read, and may both rise and fall. */
void commas_note(Job *job, Place place, const char *text, bool turns_back);

/* "0:100:10" if a range of these three numbers makes better sense as start:step:stop; or NULL.
 * `count` is how many points it has as it is read, 0 if it cannot be. */
const char *range_reordered(Job *job, double start, double second, double third, int count);

#endif
