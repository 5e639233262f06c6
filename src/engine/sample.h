/* One row of a table: what each kind computes at a point of its grids. */
#ifndef STEAMTAB_ENGINE_SAMPLE_H
#define STEAMTAB_ENGINE_SAMPLE_H

#include "book/table.h"

/* A row's slot is the index of its grid point, or one of these for an isobar's saturated states. */
enum { LIQUID_SLOT = -2, VAPOR_SLOT = -1 };

/* How a cell's number is written: by its column's precision, or as a landmark; otherwise the value
 * is the number of decimals that its grid point was written with. */
enum { BY_COLUMN = -1, AS_LANDMARK = -2 };

typedef struct {
    int block, slot;
    double at; /* its place on the row axis, in inner units */
    Phase phase;
    bool conjecture;
    double values[MOST_COLUMNS]; /* in the columns' units */
    signed char decimals[MOST_COLUMNS];
} Row;

typedef struct {
    double at[ROWS]; /* its place on the other axes, in inner units */
    Divide divide;
    Range temperatures;
    State throttle;
} Block;

typedef enum {
    PRESENT,
    ABSENT,  /* left out by the definition of the kind */
    OUTSIDE, /* of the model's range */
    UNSOLVED
} Verdict;

/* Where `job` is not NULL, OUTSIDE and UNSOLVED fail it with a message that names the point. */
Verdict block_prepare(Job *job, const Table *table, Block *block);
Verdict row_compute(Job *job, const Table *table, const Block *block, double at, Row *row);

/* The steps of row_compute() for a table of isobars, so that a sweep can take many states at once.
 */
bool table_has_isobars(const Table *table);
Verdict isobar_locate(Job *job, const Table *table, const Block *block, double at, State *state);
void isobar_finish(const Table *table, const Block *block, double at, State *state, Row *row);
Verdict isobar_saturated(Job *job, const Table *table, const Block *block, Phase side, Row *row);

/* A grid point in inner units; NaN for a landmark that the model lacks. */
double point_inner(const Table *table, const Axis *axis, Point point);

#endif
