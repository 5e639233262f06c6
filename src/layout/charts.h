/* The Mollier and temperature-entropy diagrams, and charts of one model's deviation from another.
 */
#ifndef STEAMTAB_LAYOUT_CHARTS_H
#define STEAMTAB_LAYOUT_CHARTS_H

#include "book/book.h"
#include "layout/plot.h"

/* Fills in the scales and curves of a plot whose job, face and size are set. Returns the key that
 * goes under it. */
const char *chart_plot(const Chart *chart, Plot *plot);

#endif
