/* What the files of the LaTeX emitter share. */
#ifndef STEAMTAB_EMIT_LATEX_H
#define STEAMTAB_EMIT_LATEX_H

#include "base/text.h"
#include "emit/emit.h"

/* Rich text as LaTeX. A character that pdflatex cannot set with its basic fonts fails the job. */
const char *latex_text(Job *job, Place place, const char *rich);

/* Plain text for a bookmark or the metadata, where hyperref takes any character. */
const char *latex_string(Job *job, const char *text);

/* Lines stacked in one cell; `align` is 'c' or 'l'. */
const char *latex_stack(Job *job, Names lines, char align);

/* A cell's figure for a column of dcolumn's. */
const char *latex_figure(Job *job, const char *cell, bool decimal_comma);

/* A piece of a table, with the definition of its head unless that is the one in force. */
void latex_panel(Buffer *out, const Piece *piece, const char **head);
void latex_chart(Buffer *out, const Exhibit *exhibit);

/* The one longtable of a fragment. */
bool latex_longtable(Job *job, const Table *table, bool decimal_comma, Buffer *out);

#endif
