/* Which engine a LaTeX file needs: pdflatex, unless it has Greek words, Cyrillic or the like. */
#ifndef STEAMTAB_EMIT_LATEX_ENGINE_H
#define STEAMTAB_EMIT_LATEX_ENGINE_H

#include "layout/document.h"

/* Whether any of the document's words need lualatex. */
bool latex_needs_lua(const Document *document);

/* The first lines of a file that needs it. The user is told too. */
const char *latex_lua_heading(Job *job);

/* What such a file defines before its text. It asks nothing of the user's own preamble. */
const char *latex_lua_definitions(void);

#endif
