/* One line of a chart, and what it asks of its label. */
#ifndef STEAMTAB_CHARTS_CURVE_H
#define STEAMTAB_CHARTS_CURVE_H

#include "charts/polyline.h"

/* A line as wide as this is one that no label may break. */
#define HEAVY_LINE 1.0

/* What becomes of a curve whose label finds no good place on it. */
typedef enum {
    KEPT,       /* the label goes beside it */
    EXPENDABLE, /* it is one of a family that nobody asked for by name, and is left out */
    ALOOF       /* as KEPT, and its label must cover no other curve that has one */
} Standing;

/* Its points are in the chart's own coordinates. A NaN point breaks it. */
typedef struct {
    Polyline points;
    Stroke stroke;
    const char *label; /* or NULL, for a minor line */
    double where;      /* the label's best place, as a share of the visible length */
    Standing standing;
    /* If `wet_end` is not 0, the piece before that point crosses the wet region, and has the label
     * a second time. `where` is then of what follows. */
    int wet_end;
    double wet_where;
    bool arrow; /* it has a direction, from its first point to its last */
} Curve;

typedef LIST(Curve) Curves;

#endif
