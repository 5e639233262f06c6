/* Where the pages of tables and charts break. */
#ifndef STEAMTAB_LAYOUT_PAGES_H
#define STEAMTAB_LAYOUT_PAGES_H

#include "layout/document.h"

/* Places every galley on `pages`. Fails if one has no room, or beyond 10,000 pages. */
bool pages_break(Document *document, Pages *pages);

#endif
