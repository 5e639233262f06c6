/* A user's file of readings, as it was saved: CSV in any dialect, text aligned with spaces, or a
 * workbook. It has a header, and rows that are read one at a time. */
#ifndef STEAMTAB_READINGS_INPUT_TABLE_H
#define STEAMTAB_READINGS_INPUT_TABLE_H

#include "base/decimals.h"
#include "readings/header_search.h"

typedef struct {
    Records records;
    const char *title; /* the first thing above the header, or NULL */
    RecordList above;  /* all the rows above it */
    FileHeader header;
    HeaderMatch match;
    Decimals decimals;
    /* The rows so far that are not readings; and of the first, its place and what it is. */
    size_t asides;
    Place first_aside;
    const char *first_aside_kind;
} InputTable;

/* Finds the header and the columns that are asked for, and notes whatever it had to assume. Fails
 * if one is lacking or in doubt. */
bool input_table_open(Job *job, Stream stream, const InputRequest *request, InputTable *table);

/* The same for a glance at a file, in which nothing need be found. Only its first rows can then be
 * read. `sheets` receives the names of a workbook's other sheets. */
bool input_table_glance(Job *job, Stream stream, const InputRequest *request, InputTable *table,
                        Names *sheets);

/* The next row, passing over blank ones and comments; NULL at the end, or if the job has failed. It
 * is valid until the next call. `*aside` is NULL for a reading, and else says what the row is. */
const Record *input_table_next(InputTable *table, const char **aside);

/* Tells the user of the rows that were not readings, if there were any. */
void input_table_note_asides(const InputTable *table);

/* A column's figure in a row, with its resolution, in inner units; false if there is no figure. */
bool input_table_read(const InputTable *table, const Record *record, const InputColumn *column,
                      Reading *reading);

/* A column's whole title on one line, with any unit from the row below it. */
const char *input_table_title(const InputTable *table, int field);

#endif
