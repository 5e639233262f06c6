/* Running text as LaTeX, which breaks it into lines and pages itself. */
#ifndef STEAMTAB_EMIT_LATEX_PROSE_H
#define STEAMTAB_EMIT_LATEX_PROSE_H

#include "base/text.h"
#include "layout/document.h"

/* Appends the passages. `mark` is the index of the first chapter's bookmark in the document. */
void latex_prose(Buffer *out, const Document *document, const Prose *prose, int mark);

/* The place that a bookmark leads to. */
void latex_anchor(Buffer *out, const Document *document, int index);

#endif
