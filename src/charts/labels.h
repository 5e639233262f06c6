/* The labels of a chart's curves. Each lies along its line, and on no other label. */
#ifndef STEAMTAB_CHARTS_LABELS_H
#define STEAMTAB_CHARTS_LABELS_H

#include "charts/curve.h"
#include "charts/sites.h"

#define LABEL_SIZE 7.0

/* Draws the labels of curves whose points are on the page; the earlier have first choice of places.
 * `omitted` receives, for each curve, whether it must be left out for want of a label. */
void labels_draw(Curves curves, Type type, Sites *sites, bool *omitted, Canvas *canvas);

#endif
