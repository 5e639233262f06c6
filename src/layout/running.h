/* What a page of tables is found by: its running head, and its tab of the thumb index. */
#ifndef STEAMTAB_LAYOUT_RUNNING_H
#define STEAMTAB_LAYOUT_RUNNING_H

#include "layout/document.h"

/* Gives each page of the body its head, its range and its tab. */
void running_set(const Document *document);

#endif
