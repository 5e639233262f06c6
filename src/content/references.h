/* The works that a book rests on, from templates/references. */
#ifndef STEAMTAB_CONTENT_REFERENCES_H
#define STEAMTAB_CONTENT_REFERENCES_H

#include "content/prose.h"

/* Those cited so far, in the order of their numbers. Start one as {0}. */
typedef struct {
    Sections all;
    LIST(const Section *) cited;
} References;

/* "[1, 2]" for the works that a method rests on, which are numbered now if they are new; or "". */
const char *references_cite(Job *job, References *references, const char *method);

/* The chapter that lists them; nothing if none is cited. */
void references_write(Prose *prose, const References *references);

#endif
