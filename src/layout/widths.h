/* The widths of a panel's columns, from the font's metrics. */
#ifndef STEAMTAB_LAYOUT_WIDTHS_H
#define STEAMTAB_LAYOUT_WIDTHS_H

#include "layout/panel.h"

/* Widens the column for one more cell, and for a dagger after it. */
void measure_cell(const Panel *panel, PageColumn *column, const char *cell, bool dagger);

/* Measures the columns afresh, over some of the lines of a one-way panel. */
void measure_lines(const Panel *panel, PageColumns columns, int first, int count);

/* The size of the heads over figures of this size, in points. */
double head_size_for(const Panel *panel, double size);

/* The least that the column needs with figures of this size, in points. */
double natural_width(const Panel *panel, const PageColumn *column, double size);

/* How many of the columns share the first one's group. */
int span_from(const PageColumn *columns, int count);

/* Gives each column its least width, with room for the words of its group, and returns the sum. */
double set_widths(const Panel *panel, PageColumn *columns, int count, double size);

/* Places the panel's columns, spread toward `width` as far as they can be without gaping. */
void spread_columns(Panel *panel, double width);

/* A copy that can be measured afresh. */
PageColumns page_columns_copy(Job *job, PageColumns columns);

/* A copy of the panel as it is set on a page that holds these lines. */
Panel *panel_for_lines(const Panel *panel, int first, int count);

#endif
