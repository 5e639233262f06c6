/* Which columns and which isobars go on a page, at what size and how wide. */
#ifndef STEAMTAB_LAYOUT_PLAN_H
#define STEAMTAB_LAYOUT_PLAN_H

#include "layout/panel.h"

/* `room` is the width and height of a page's text. */
bool panels_plan(const Words *words, const Sheet *sheet, Typeface *face, XY room, Panels *panels);

#endif
