/* A diagram of states on two of their properties, and where a state lies in it. */
#ifndef STEAMTAB_CHARTS_AXES_H
#define STEAMTAB_CHARTS_AXES_H

#include "charts/chart.h"
#include "charts/window.h"
#include "solve/answers.h"

/* What the user has asked of a diagram. */
typedef struct {
    Range spans[KNOWN_COUNT]; /* empty where it is not narrowed */
    Unit p, t;
    Values isobars, isotherms;
} Window;

typedef struct {
    const Model *model;
    Plot *plot;
    const Column *x, *y;
    Unit p, t, h; /* of the lines' labels */
    double hottest;
    const struct Cycle *cycle; /* or NULL */
    const Window *window;
    bool narrowed;
    Range seen[KNOWN_COUNT]; /* what the states within a narrowed frame have */
} Diagram;

/* The property that an axis shows. */
Known known_of(const Column *column);

/* The axis of a pressure or a volume is logarithmic, unless it is narrowed to less than a
 * decade. */
bool is_logarithmic(const Diagram *diagram, const Column *column);

/* An inner value in the column's unit; on a logarithmic axis, the common logarithm of that. */
double coordinate(const Diagram *diagram, const Column *column, double inner);

/* Where a state lies in the plot's coordinates. */
XY diagram_place(const Diagram *diagram, const State *state);

#endif
