/* Running text: the introduction and the like, before it is broken into lines and pages. */
#ifndef STEAMTAB_LAYOUT_PROSE_H
#define STEAMTAB_LAYOUT_PROSE_H

#include "type/type.h"

typedef enum { CHAPTER, SUBHEADING, PARAGRAPH, EQUATION, GRID } PassageKind;

enum { MOST_GRID_COLUMNS = 9 };

typedef struct {
    PassageKind kind;
    int columns;      /* of a grid */
    const char *text; /* rich; of a grid, a letter for each column: l, or r to set it flush right */
    const char *tag;  /* an equation's number, or NULL */
    Names cells;      /* a grid's, row by row, the heads first */
} Passage;

typedef struct {
    Job *job;
    LIST(Passage) passages;
} Prose;

void prose_add(Prose *prose, PassageKind kind, const char *rich);

/* Starts a grid; `heads` are between bars. prose_cell() then fills it, row by row. */
void prose_grid(Prose *prose, const char *alignments, const char *heads);
void prose_cell(Prose *prose, const char *rich);

/* A whole grid, cut into `across` lengths that stand side by side. */
void prose_grid_across(Prose *prose, const char *alignments, const char *heads, Names cells,
                       int across);

/* Adds a file of templates/methods: paragraphs between blank lines, "= equation | tag" lines, and
 * "# subheading" lines, all in the notation of rich_compile(). */
void prose_add_method(Prose *prose, const char *name);

/* The type size and column widths with which a grid fits `width`. */
double grid_measure(const Passage *grid, Typeface *face, double width,
                    double widths[MOST_GRID_COLUMNS]);

/* Between two columns of a grid, in points. */
#define GRID_GUTTER 8.0

#endif
