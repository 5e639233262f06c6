/* The Mollier and temperature-entropy diagrams, and charts of one model's deviation from another.
 */
#ifndef STEAMTAB_LAYOUT_CHARTS_H
#define STEAMTAB_LAYOUT_CHARTS_H

#include "book/book.h"
#include "charts/plot.h"

enum { BLUE = 0x14508C, RED = 0xB23A26, GREEN = 0x2A7347 };

/* Each fills in the scales and curves of a plot whose job, face and size are set. It returns the
 * key that goes under it. */
const char *plot_diagram(const Chart *chart, Plot *plot);
const char *plot_deviations(const Chart *chart, Plot *plot);

/* The title of an axis of the column `id`; and its scale in `unit`, from inner values. */
const char *axis_title(const Chart *chart, Job *job, const char *id);
Scale scale_in(const Unit *unit, double low, double high, double length, const char *title);

#endif
