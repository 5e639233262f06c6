/* Rows among the readings that are not readings: sums, statistics, footers, and the header again.
 */
#ifndef STEAMTAB_READINGS_ASIDES_H
#define STEAMTAB_READINGS_ASIDES_H

#include "readings/input_columns.h"

/* What kind of row it is, such as "a row of sums or statistics"; NULL if it is a reading. It
 * allocates nothing. */
const char *aside_kind(const FileHeader *header, const HeaderMatch *match, const Record *row);

#endif
