/* A panel's rules and figures, under its head. */
#ifndef STEAMTAB_LAYOUT_PANEL_DRAW_H
#define STEAMTAB_LAYOUT_PANEL_DRAW_H

#include "layout/panel.h"

/* Draws `count` lines from `first`, with the panel's top left corner `at`. */
void panel_draw(const Panel *panel, int first, int count, Canvas *canvas, XY at);

#endif
