/* Which columns and which isobars go on a page, at what size and how wide. */
#ifndef STEAMTAB_LAYOUT_PLAN_H
#define STEAMTAB_LAYOUT_PLAN_H

#include "layout/panel.h"

/* `room` is the width and height of a page's text, in points. Fails if a column cannot fit even
 * in the smallest type. */
bool panels_plan(const Words *words, const Sheet *sheet, Typeface *face, XY room, Panels *panels);

#endif
