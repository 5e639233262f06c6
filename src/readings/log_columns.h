/* The columns that are added to a log, for each of its points. */
#ifndef STEAMTAB_READINGS_LOG_COLUMNS_H
#define STEAMTAB_READINGS_LOG_COLUMNS_H

#include "book/column_list.h"
#include "readings/input_table.h"

/* A point's state in one row, and what is worked out from the point before. Columns read from this.
 */
typedef struct {
    State state;
    double efficiency; /* isentropic; NaN if there is none */
} PointRecord;

typedef struct {
    Columns columns;         /* a named point's have ids such as "inlet.h" */
    int point[MOST_COLUMNS]; /* the index of each one's point */
    bool asked;              /* the user chose them, and is told why one is empty */
} LogColumns;

/* Reads the flags `columns`, `digits`, `decimals` and `figures`. An id such as "h" is added for
 * every point, and one such as "inlet.h" for that point alone. */
bool log_columns_read(Settings *settings, const Conditions *conditions, const HeaderMatch *match,
                      LogColumns *added);

/* Those of one point. They are next to one another. */
Columns log_columns_of(const LogColumns *added, int point);

/* Whether it is the column of PointRecord.efficiency. */
bool is_efficiency(const Column *column);

#endif
