/* How to read the tables: their notation, and interpolation between their rows. */
#ifndef STEAMTAB_CONTENT_HOW_TO_READ_H
#define STEAMTAB_CONTENT_HOW_TO_READ_H

#include "content/exhibit.h"

/* Adds nothing if no exhibit is a table. */
void how_to_read_write(Prose *prose, Exhibits exhibits);

#endif
