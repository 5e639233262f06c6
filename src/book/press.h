/* What a printer needs of a book's pages: the keys bleed, signature, booklet and archive. */
#ifndef STEAMTAB_BOOK_PRESS_H
#define STEAMTAB_BOOK_PRESS_H

#include "book/settings.h"

typedef struct {
    double bleed;  /* in points; 0 for a sheet that is just the page */
    int signature; /* blank pages are added up to a multiple of this; or 0 */
    bool booklet;  /* two pages to a side, in the order for folding */
    bool archive;  /* PDF/A-2u */
} Press;

bool press_read(const Settings *settings, Press *press);

/* The multiple that the number of pages must be; 1 if any will do. */
int press_multiple(const Press *press);

#endif
