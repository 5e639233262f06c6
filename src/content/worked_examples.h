/* Two sums for the front of a book, worked from its printed figures as a reader would work them. */
#ifndef STEAMTAB_CONTENT_WORKED_EXAMPLES_H
#define STEAMTAB_CONTENT_WORKED_EXAMPLES_H

#include "content/exhibit.h"

/* Each takes the first of the tables that will serve, and writes nothing if none will. */
void wet_example_write(Prose *prose, Exhibits tables);
void interpolation_example_write(Prose *prose, Exhibits tables);

#endif
