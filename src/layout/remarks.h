/* A user's long text in a cell, wrapped so that its table fits the page. */
#ifndef STEAMTAB_LAYOUT_REMARKS_H
#define STEAMTAB_LAYOUT_REMARKS_H

#include "engine/sheet.h"
#include "type/canvas.h"

/* Puts line ends into the sheet's long cells of text. `room` is the width and height of a page's
 * text. A cell that would take too much of a page is cut short, with a note on the job. */
void remarks_wrap(const Sheet *sheet, Typeface *face, XY room);

/* How many lines the cell has after its first. It may be NULL. */
int remark_extra_lines(const char *cell);

#endif
