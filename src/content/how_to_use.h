/* The one page at the front of a book for someone who wants a number. */
#ifndef STEAMTAB_CONTENT_HOW_TO_USE_H
#define STEAMTAB_CONTENT_HOW_TO_USE_H

#include "content/exhibit.h"
#include "content/sources.h"

/* Writes nothing if the book has no table. */
void how_to_use_write(Prose *prose, Exhibits exhibits, Sources sources);

#endif
