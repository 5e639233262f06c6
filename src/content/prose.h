/* Running text: the introduction and the like, before it is broken into lines and pages. */
#ifndef STEAMTAB_CONTENT_PROSE_H
#define STEAMTAB_CONTENT_PROSE_H

#include "content/words.h"

typedef enum { CHAPTER, SUBHEADING, PARAGRAPH, EQUATION, GRID } PassageKind;

enum { MOST_GRID_COLUMNS = 9 };

typedef struct {
    PassageKind kind;
    int columns;       /* of a grid */
    const char *text;  /* rich; of a grid, a letter for each column: l or r, flush left or right; or
                          d, on the decimal mark */
    const char *tag;   /* an equation's number, or NULL */
    const char *title; /* of a grid, to stand over it again on each later page; or NULL */
    Names cells;       /* a grid's, row by row, the heads first */
    /* A narrow grid may be cut into lengths that stand side by side, each this wide in points. */
    int most_lengths;
    double length_width;
} Passage;

typedef struct {
    Job *job;
    const Words *words;
    LIST(Passage) passages;
    int equations; /* how many have been numbered */
} Prose;

/* An empty one. */
Prose prose_new(const Words *words);

/* Adds a heading, a paragraph or an equation. PROSE_SAY() takes it from the catalogue, as SAY()
 * does. */
void prose_add(Prose *prose, PassageKind kind, const char *rich);
#define PROSE_SAY(prose, kind, ...) prose_add((prose), (kind), SAY((prose)->words, __VA_ARGS__))

/* Starts a grid; `heads` are between bars. prose_cell() then fills it, row by row. */
Passage *prose_grid(Prose *prose, const char *alignments, const char *heads);
void prose_cell(Prose *prose, const char *rich);

/* Adds a file of templates/methods, which is in the notation of rich_compile(). An equation is
 * numbered unless its source has given it a letter. */
void prose_add_method(Prose *prose, const char *name);

#endif
