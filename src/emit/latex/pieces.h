/* The tables and charts of a page in LaTeX. */
#ifndef STEAMTAB_EMIT_LATEX_PIECES_H
#define STEAMTAB_EMIT_LATEX_PIECES_H

#include "layout/document.h"

/* Appends a piece of a table. `*head` is the definition of the head that is in force; the
 * piece's own is written, and takes its place, only if it differs. */
void latex_panel(Buffer *out, const Piece *piece, const char **head);

/* Appends a chart: its lines as PDF operators, and its labels as text. */
void latex_chart(Buffer *out, const Galley *galley);

#endif
