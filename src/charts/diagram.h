/* A diagram of states against their entropy. Its lines are found by the solver of `state`. */
#ifndef STEAMTAB_CHARTS_DIAGRAM_H
#define STEAMTAB_CHARTS_DIAGRAM_H

#include "charts/chart.h"

typedef struct {
    const Model *model;
    Plot *plot;
    const Column *x, *y;
    Unit p, t, h; /* of the lines' labels */
    double hottest;
} Diagram;

bool diagram_read(Settings *settings, Part *part);

/* `upright` is the id of a column of states. */
Diagram diagram_open(const Part *part, Plot *plot, const char *upright);

/* Sets the scales, from inner values, and draws the saturation line. */
void diagram_frame(const Diagram *diagram, Range entropies, Range upright);

/* Three isobars to a decade, or six. */
void diagram_add_isobars(const Diagram *diagram, bool dense);
void diagram_add_isotherms(const Diagram *diagram);
void diagram_add_isenthalps(const Diagram *diagram);
void diagram_add_quality(const Diagram *diagram, int percent, double where);

/* The sentence on its lines, and one on any conjecture. */
const char *diagram_key(const Diagram *diagram, const char *lines);

#endif
