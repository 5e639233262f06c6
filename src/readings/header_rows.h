/* The rows of a user's file that head its columns: the names, any groups above them, and any
 * symbols and units below. */
#ifndef STEAMTAB_READINGS_HEADER_ROWS_H
#define STEAMTAB_READINGS_HEADER_ROWS_H

#include "base/records.h"
#include "readings/column_title.h"
#include "readings/request.h"

typedef LIST(const Record *) RecordList;

typedef struct {
    RecordList rows;     /* from the top; none if the file has no header */
    int names;           /* the index among them of the row of names */
    const Record *units; /* the row of units, or NULL */
    bool
        needs_groups; /* the row of names has blanks or twins, which the rows above it tell apart */
    int width;        /* how many columns it has */
    ColumnTitle *titles; /* one for each */
    Place place;         /* of the row of names */
    int first, end;      /* its rows' indices among those that it was made from */
} FileHeader;

/* Takes `rows.at[names]` for the row of names, with those of its neighbors that belong to it. */
FileHeader file_header_at(Job *job, const InputRequest *request, RecordList rows, int names,
                          bool of_sheet);

/* For a file that begins with its readings, in the row of that index. The titles are #1, #2 and so
 * on. */
FileHeader file_header_absent(Job *job, RecordList rows, int first_reading);

/* How many of the record's fields are figures. */
int count_figures(const Record *record);

/* Whether the row holds units, as "°C, bar" does, and no readings. */
bool is_row_of_units(Job *job, const Conditions *conditions, const Record *row);

#endif
