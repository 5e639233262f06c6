/* A grid: values and start:stop:step ranges. It keeps its ranges, not its points. */
#ifndef STEAMTAB_BOOK_GRID_H
#define STEAMTAB_BOOK_GRID_H

#include "base/inifile.h"
#include "units/units.h"

#include <stdint.h>

enum { MOST_STATES = 100000000 };

typedef enum { NUMBERED, TRIPLE_POINT, CRITICAL_POINT } Landmark;

typedef struct {
    double value; /* in the grid's unit; a landmark's depends on the model */
    int decimals; /* as written */
    Landmark landmark;
} Point;

/* One value, or one start:stop:step range. `offset` is the index of its first point in the grid. */
typedef struct {
    Point first;
    int64_t start, step; /* in units of the last decimal, so that the steps are exact */
    int count, offset;
    bool automatic; /* start:stop:auto, of two points until the engine fills it in */
} Run;

typedef struct {
    LIST(Run) runs;
    int count;
    Unit unit;
    bool has_unit; /* of its own, as written */
    Place place;
} Grid;

/* `unit` is that of a grid which names none. Fails on a malformed or
 * doubtful grid. */
bool grid_parse(Job *job, const Entry *entry, Unit unit, UnitBasis basis, Grid *grid);

/* The point at an index from 0 to count − 1. */
Point grid_point(const Grid *grid, int index);

/* Adds one point at the end. */
void grid_append(Job *job, Grid *grid, Point point);

/* Whether some range still has the step "auto". */
bool grid_is_automatic(const Grid *grid);

#endif
