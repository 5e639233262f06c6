/* Marked points on a chart, and their names. */
#ifndef STEAMTAB_CHARTS_MARKS_H
#define STEAMTAB_CHARTS_MARKS_H

#include "charts/sites.h"

typedef enum {
    STATE_MARK,    /* a dot, and its name in bold */
    LANDMARK_MARK, /* a small ring */
    LEAVES_UPWARD, /* an arrowhead where a curve runs out of the frame */
    LEAVES_DOWNWARD
} MarkShape;

/* A point with its name, which may be "". */
typedef struct {
    XY at;
    const char *label;
    MarkShape shape;
    Colour colour;
} Mark;

typedef LIST(Mark) Marks;

/* The marks are in the canvas's coordinates. Where points nearly coincide, their names stand in the
 * same order as they do. A point outside the frame is left out. `weights` are the costs of covering
 * each line. */
void marks_draw(Marks marks, Typeface *face, Sites *sites, const double *weights, Canvas *canvas);

#endif
