/* The pages round the tables: title, contents and introduction before them, and the method after.
 */
#ifndef STEAMTAB_LAYOUT_MATTER_H
#define STEAMTAB_LAYOUT_MATTER_H

#include "layout/document.h"

/* Gives the document all its pages, with `body` among them. */
void matter_set(Document *document, Pages body);

#endif
