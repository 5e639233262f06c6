/* The logo, inside the LaTeX source, so that it needs no file beside it. */
#ifndef STEAMTAB_EMIT_LATEX_LOGO_H
#define STEAMTAB_EMIT_LATEX_LOGO_H

#include "base/text.h"
#include "layout/document.h"

/* A box of its size, with nothing after it. */
void latex_logo(Buffer *out, const Document *document);

#endif
