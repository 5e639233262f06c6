/* The pages before the tables: title, colophon and contents, and the order of the rest. */
#ifndef STEAMTAB_LAYOUT_FRONT_H
#define STEAMTAB_LAYOUT_FRONT_H

#include "layout/document.h"

void front_matter_set(Document *document, Pages *pages);

#endif
