/* A page of a document, onto a canvas. */
#ifndef STEAMTAB_LAYOUT_PAGE_DRAW_H
#define STEAMTAB_LAYOUT_PAGE_DRAW_H

#include "layout/document.h"

/* Adds the page of that index to the canvas, with its top left at `corner`. */
void document_draw_page(const Document *document, int index, XY corner, Canvas *canvas);

#endif
