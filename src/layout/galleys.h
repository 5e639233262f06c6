/* Sets each exhibit's captions and note in type, and draws the charts. */
#ifndef STEAMTAB_LAYOUT_GALLEYS_H
#define STEAMTAB_LAYOUT_GALLEYS_H

#include "layout/document.h"

/* Fails if a font or a character is missing. */
bool galleys_set(Document *document);

#endif
