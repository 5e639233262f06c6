/* A page of a document, onto a canvas. */
#ifndef STEAMTAB_LAYOUT_PAGE_DRAW_H
#define STEAMTAB_LAYOUT_PAGE_DRAW_H

#include "layout/document.h"

/* Replaces whatever the canvas held by the page of that index. */
void document_draw_page(const Document *document, int index, Canvas *canvas);

#endif
