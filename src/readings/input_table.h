/* A user's file of readings, as it was saved: its dialect, its header, and the two properties of
 * each row. */
#ifndef STEAMTAB_READINGS_INPUT_TABLE_H
#define STEAMTAB_READINGS_INPUT_TABLE_H

#include "base/decimals.h"
#include "readings/given_columns.h"

typedef struct {
    Records records;
    const char *title;            /* the first thing above the header, or NULL */
    const Record *header, *units; /* the second is NULL if there is no row of units */
    InputColumn sources[2];
    Decimals decimals;
} InputTable;

/* Finds the header, and notes whatever it had to assume. The rows are then in `records`. */
bool input_table_open(Job *job, Stream stream, const GivenRequest *request, InputTable *input);

/* Passes over comments. NULL at the end, or if the job has failed. */
const Record *input_table_next(InputTable *input);

/* One of the two properties of a row, in inner units. */
bool input_table_take(const InputTable *input, const Record *record, int which, Reading *reading);

#endif
