/* Where the pages of tables and charts break. */
#ifndef STEAMTAB_LAYOUT_PAGES_H
#define STEAMTAB_LAYOUT_PAGES_H

#include "layout/document.h"

bool pages_break(Document *document, Pages *pages);

#endif
