/* A chart's frame, grid and curves, with labels that follow their lines and do not collide. */
#ifndef STEAMTAB_CHARTS_PLOT_H
#define STEAMTAB_CHARTS_PLOT_H

#include "type/canvas.h"

typedef struct {
    Range range;
    double major, minor;
    const char *title;
} Scale;

/* A curve in the chart's own coordinates. A NaN point breaks it. */
typedef struct {
    LIST(XY) points;
    Stroke stroke;
    const char *label; /* or NULL */
    double where;      /* the label's best place, as a share of the visible length */
} Curve;

typedef struct {
    Job *job;
    Typeface *face;
    bool decimal_comma;
    XY size; /* with the scales */
    Scale x, y;
    LIST(Curve) curves; /* the earlier have first choice of places for their labels */
} Plot;

/* A scale of round numbers that takes in `range`, to be drawn `length` points long. */
Scale scale_for(Range range, double length, const char *title);
const char *plot_number(const Plot *plot, double value);
void plot_draw(const Plot *plot, Canvas *canvas);

#endif
