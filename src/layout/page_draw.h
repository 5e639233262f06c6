/* A page of a document, onto a canvas. */
#ifndef STEAMTAB_LAYOUT_PAGE_DRAW_H
#define STEAMTAB_LAYOUT_PAGE_DRAW_H

#include "layout/document.h"

void document_draw_page(const Document *document, int index, Canvas *canvas);

#endif
