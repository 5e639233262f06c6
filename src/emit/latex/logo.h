/* The logo, inside the LaTeX source, so that it needs no file beside it. */
#ifndef STEAMTAB_EMIT_LATEX_LOGO_H
#define STEAMTAB_EMIT_LATEX_LOGO_H

#include "base/text.h"
#include "layout/document.h"

/* Appends a TeX box of the logo's size that holds the picture. No space or line end follows it. */
void latex_logo(Buffer *out, const Document *document);

#endif
