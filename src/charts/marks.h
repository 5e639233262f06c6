/* Marked points on a chart, and their names. */
#ifndef STEAMTAB_CHARTS_MARKS_H
#define STEAMTAB_CHARTS_MARKS_H

#include "charts/sites.h"

/* A point with its name, which may be "". */
typedef struct {
    XY at;
    const char *label;
} Mark;

typedef LIST(Mark) Marks;

/* The marks are in the canvas's coordinates. Where points nearly coincide, their names stand in the
 * same order as they do. A point outside the frame is left out. */
void marks_draw(Marks marks, Type type, Sites *sites, Canvas *canvas);

#endif
