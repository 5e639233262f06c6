/* A log of readings, each row with the properties of its points' states. */
#ifndef STEAMTAB_READINGS_LOG_H
#define STEAMTAB_READINGS_LOG_H

#include "readings/log_columns.h"
#include "solve/solve.h"

/* What is to be said of a row, from the least to the worst. From UNREAD on, some point has no
 * state. */
typedef enum {
    SOUND,
    NEAR_LINE, /* p and t are so close to saturation that the phase is uncertain */
    CAUTIONED,
    ASIDE, /* a sum, a footer or the like, which is no reading */
    UNREAD,
    NO_STATE,
    SATURATED,
    SEVERAL
} RowStanding;

/* It is valid until the next log_next(). */
typedef struct {
    const Record *record;
    RowStanding standing;
    const char *note; /* one line, or "" */
    PointRecord points[MOST_POINTS];
    bool solved[MOST_POINTS];
    double values[MOST_COLUMNS]; /* in the columns' units; NaN where there is none */
} LogRow;

/* How many rows are of some kind, and where the first is. */
typedef struct {
    size_t count;
    Place first;
} RowTally;

typedef struct {
    Job *job;
    InputTable input;
    const Conditions *conditions;
    LogColumns added;
    Question questions[MOST_POINTS];
    size_t rows;
    RowTally failures, near_line;
    LogRow row;
    char note[sizeof(steamtab_error)];
} Log;

/* Reads the header, and the flags that choose columns and their precision. */
bool log_open(Settings *settings, const Conditions *conditions, Stream stream, Log *log);

/* NULL at the end, or if the job has failed. */
const LogRow *log_next(Log *log);

/* Once all rows are read: tells the user of those with no state, near saturation, or passed over.
 */
void log_note_rows(const Log *log);

/* Writes one of our cells, with a decimal point, and returns its length; "" where there is no
 * value. */
int log_cell(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int column);

/* The same for one of the user's, if it is plainly a number and loses nothing as one; else 0. */
int own_figure(char figure[FIGURE_SIZE], const InputTable *input, const Record *record, int field);

/* How many columns are the user's. */
static inline int log_width(const Log *log)
{
    return log->input.header.width;
}

#endif
