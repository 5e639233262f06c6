/* The symbols of a book's columns. */
#ifndef STEAMTAB_CONTENT_NOTATION_H
#define STEAMTAB_CONTENT_NOTATION_H

#include "content/exhibit.h"

/* Writes nothing if the book has no table. */
void notation_write(Prose *prose, Exhibits exhibits);

#endif
