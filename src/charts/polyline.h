/* Lines of straight pieces on a page. Lengths are in points. */
#ifndef STEAMTAB_CHARTS_POLYLINE_H
#define STEAMTAB_CHARTS_POLYLINE_H

#include "type/canvas.h"

typedef LIST(XY) Polyline;
typedef LIST(Polyline) Polylines;

static inline double xy_distance(XY a, XY b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

double polyline_length(Polyline line);

/* The point that far from its start; beyond either end, that end. */
XY polyline_point(Polyline line, double length);

/* The stretches of a line that lie inside the frame. A NaN point breaks it too. */
Polylines polyline_clip(Job *job, const XY *points, int count, Box frame);

/* Empty if there is none. */
Polyline polylines_longest(Polylines lines);

#endif
