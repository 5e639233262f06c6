/* The formulas that look a state up in one of a workbook's tables. They count and rank, so a grid
 * may run either way. Names in braces are left for the sheet to fill in: the working cells,
 * {typed_p} and {typed_t}, and the ranges that STRETCH_ROWS names. */
#ifndef STEAMTAB_EMIT_LOOKUP_FORMULAS_H
#define STEAMTAB_EMIT_LOOKUP_FORMULAS_H

#include "engine/stretches.h"
#include "models/working.h"

/* A table as it has been written. */
typedef struct {
    Stretches stretches;
    Names sheets;    /* one; or one for each property of a matrix */
    bool adds_basis; /* as a column after the table's own */
} WrittenTable;

/* The members of the stretches stand in rows of these names, a stretch to a column. */
enum { STRETCH_ROW_COUNT = 7 };
extern const char *const STRETCH_ROWS[STRETCH_ROW_COUNT];
double stretch_member(const Stretch *stretch, int row);

/* The values of {trouble}, which is empty while nothing is typed and 0 if all is well. */
typedef enum {
    NEEDS_ONE = 1,
    NEEDS_BOTH,
    OUTSIDE_THE_TABLE,
    NO_ROWS_OF_ONE_PHASE,
    TROUBLES
} Trouble;

Working lookup_working(Job *job, const WrittenTable *written);

/* Whether the sheets have the table's column of that index. One past its own is the added basis. */
bool lookup_shows(const WrittenTable *written, int column);

/* Two rows; or, in a table of isobars, two of the lower isobar and then two of the higher. */
int lookup_neighbors(const WrittenTable *written);
const char *lookup_neighbor(Job *job, const WrittenTable *written, int neighbor, int column);

/* From the cells of the column's neighbors. */
const char *lookup_interpolated(Job *job, const WrittenTable *written, int column, Names neighbors);

#endif
