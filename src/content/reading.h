/* How to read the tables: their notation, and interpolation between their rows. */
#ifndef STEAMTAB_CONTENT_READING_H
#define STEAMTAB_CONTENT_READING_H

#include "content/exhibit.h"

/* Adds nothing if no exhibit is a table. */
void reading_write(Prose *prose, Exhibits exhibits);

#endif
