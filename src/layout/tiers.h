/* The tiers of a panel's head: groups, words, symbols and units. */
#ifndef STEAMTAB_LAYOUT_TIERS_H
#define STEAMTAB_LAYOUT_TIERS_H

#include "layout/panel.h"

/* Wraps the heads to the columns' widths, and finds the heights of their tiers. */
void panel_set_heads(Panel *panel);

/* The least that the column's head needs, in ems. */
double column_head_width(const Panel *panel, const PageColumn *column);

/* With the panel's top left corner at the canvas's origin. */
void tiers_draw(const Panel *panel, Canvas *canvas);

/* What its unit needs to stay on one line, in ems of the head. */
double column_unit_width(const Panel *panel, const PageColumn *column);

#endif
