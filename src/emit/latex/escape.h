/* Text and figures into LaTeX. */
#ifndef STEAMTAB_EMIT_LATEX_ESCAPE_H
#define STEAMTAB_EMIT_LATEX_ESCAPE_H

#include "base/text.h"
#include "book/columns.h"
#include "content/words.h"

/* Rich text as LaTeX. */
const char *latex_text(Job *job, const char *rich);

/* Plain text for a bookmark or the metadata, where hyperref takes any character. */
const char *latex_string(Job *job, const char *text);

/* Lines stacked in one cell; `align` is 'c' or 'l'. */
const char *latex_stack(Job *job, Names lines, char align);

/* A cell for a column of dcolumn's. NULL is a blank, and "" a dash. */
const char *latex_cell(const Words *words, const Column *column, const char *cell);

/* The command round any characters that pdflatex's basic fonts lack; and whether a text has some.
 */
#define OTHER_SCRIPT "\\otherscript"
bool latex_needs_other_fonts(const char *text);

#endif
