/* Finds the header among the first rows of a user's file, and the separator with it. */
#ifndef STEAMTAB_READINGS_HEADER_SEARCH_H
#define STEAMTAB_READINGS_HEADER_SEARCH_H

#include "readings/input_columns.h"

typedef struct {
    FileHeader header; /* its titles are NULL if the file has no row at all */
    HeaderMatch match;
    RecordList above; /* the rows before the header */
    char separator;
    RecordMark readings; /* where the rows after the header begin */
} FoundHeader;

/* Tries each of `separators`, and returns the best header that any gives. Its match may have a
 * fault. `records` must still be looking ahead. */
FoundHeader header_search(Job *job, const InputRequest *request, Records *records,
                          const char *separators);

#endif
