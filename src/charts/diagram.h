/* A diagram of states on two of their properties, of which a pressure or a volume is logarithmic.
 * Its lines are found by the solver of `state`. */
#ifndef STEAMTAB_CHARTS_DIAGRAM_H
#define STEAMTAB_CHARTS_DIAGRAM_H

#include "charts/chart.h"

typedef struct {
    const Model *model;
    Plot *plot;
    const Column *x, *y;
    Unit p, t, h; /* of the lines' labels */
    double hottest;
    const struct Cycle *cycle; /* or NULL */
} Diagram;

bool diagram_read(Settings *settings, Part *part);

/* Both are ids of columns of states. */
Diagram diagram_open(const Part *part, Plot *plot, const char *across, const char *upright);

/* Where a state lies in the plot's coordinates. */
XY diagram_place(const Diagram *diagram, const State *state);

/* Sets the scales, from inner values, widened for any cycle, and draws the saturation line. */
void diagram_frame(const Diagram *diagram, Range across, Range upright);

/* Three isobars to a decade, or six. */
void diagram_add_isobars(const Diagram *diagram, bool dense);
void diagram_add_isotherms(const Diagram *diagram);
void diagram_add_whole_isotherms(const Diagram *diagram); /* through liquid and wet steam too */
void diagram_add_isentropes(const Diagram *diagram);
void diagram_add_isenthalps(const Diagram *diagram);
void diagram_add_quality(const Diagram *diagram, int percent, double where);

/* The sentence on its lines, and one on any conjecture. */
const char *diagram_key(const Diagram *diagram, const char *lines);

#endif
