/* The tables and charts of a page in LaTeX. */
#ifndef STEAMTAB_EMIT_LATEX_TABLE_H
#define STEAMTAB_EMIT_LATEX_TABLE_H

#include "layout/document.h"

/* A piece of a table, with the definition of its head unless that is the one in force. */
void latex_panel(Buffer *out, const Piece *piece, const char **head);
void latex_chart(Buffer *out, const Galley *galley);

#endif
