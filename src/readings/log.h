/* A log of readings, each row with the properties of its state. Nothing of a row outlasts the next.
 */
#ifndef STEAMTAB_READINGS_LOG_H
#define STEAMTAB_READINGS_LOG_H

#include "book/column_list.h"
#include "readings/input_table.h"
#include "solve/solve.h"

/* Why a row has no state, or else what is to be said of it. */
typedef enum { SOUND, CAUTIONED, UNREAD, NO_STATE, SATURATED, SEVERAL } RowStanding;

typedef struct {
    const Record *record;
    RowStanding standing;
    const char *note; /* one line, or "" */
    State state;
    double values[MOST_COLUMNS]; /* in the columns' units; NaN where there is none */
} LogRow;

typedef struct {
    Job *job;
    InputTable input;
    const Conditions *conditions;
    Columns columns;
    bool asked; /* the user chose the columns, and is told why one is empty */
    Question question;
    size_t rows, failures;
    Place first_failure;
    LogRow row;
    char note[sizeof(steamtab_error)];
} Log;

/* Reads the keys `given`, `columns` and `digits` of the settings' flags. */
bool log_open(Settings *settings, const Conditions *conditions, Stream stream, Log *log);

/* NULL at the end, or if the job has failed. */
const LogRow *log_next(Log *log);

/* The text of one of our cells, with a decimal point; "" where there is no value. */
int log_cell(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int column);

/* The same of one of the user's, if it is plainly a number and loses nothing as one; else 0. */
int log_own_figure(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int field);

/* How many columns are the user's. */
static inline int log_width(const Log *log)
{
    return log->input.header->count;
}

/* The user's heading, with any unit from the row below it, on one line. */
const char *log_heading(const Log *log, int field);

#endif
