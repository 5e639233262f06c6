/* What the front of a book says against its models. */
#ifndef STEAMTAB_CONTENT_CAUTIONS_H
#define STEAMTAB_CONTENT_CAUTIONS_H

#include "content/notes.h"
#include "content/prose.h"

/* Each sentence of their cautions and reservations stands once, after the names of all the models
 * that it is true of. */
void cautions_write(Prose *prose, Models models);

#endif
