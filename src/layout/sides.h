/* The pages on the sides of the printer's sheets: one to a side, or two of a booklet. Lengths are
 * in points from the top left of the sheet. */
#ifndef STEAMTAB_LAYOUT_SIDES_H
#define STEAMTAB_LAYOUT_SIDES_H

#include "layout/document.h"

typedef struct {
    XY size;
    Box bleed, trim;
} Side;

/* All the sides of a book are alike. */
Side side_of(const Book *book);

int sides_count(const Document *document);

/* The index of the side that a page is on. */
int side_holding(const Document *document, int page);

/* Replaces whatever the canvas held by the side of that index. */
void side_draw(const Document *document, int index, Canvas *canvas);

#endif
