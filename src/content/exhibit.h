/* A table or a chart with all that is printed about it: number, captions and note. */
#ifndef STEAMTAB_CONTENT_EXHIBIT_H
#define STEAMTAB_CONTENT_EXHIBIT_H

#include "content/prose.h"
#include "engine/interpolation.h"

typedef enum { LABEL_LINE, TITLE_LINE, UNITS_LINE, CAPTION_LINES } CaptionRole;

typedef struct {
    const Part *part;
    const char *label, *title;              /* the label is "Table 2", or "" */
    const char *entry;                      /* both, as a bookmark has them */
    const char *captions[2][CAPTION_LINES]; /* the first, and the one for the pages after it */
    Sheet sheet;                            /* of a table */
    InterpolationError error;               /* of a table */
    const char *note;
    const char *daggered_note; /* for a page with rows of conjecture */
} Exhibit;

typedef LIST(Exhibit) Exhibits;

/* What a caller may bring beside the book. */
typedef struct {
    const Sheet *sheets;     /* one for each part, computed already */
    const Prose *prose;      /* to stand in place of the introduction */
    const char *note;        /* for the foot of every table */
    const Book *numbered_as; /* the book whose numbers the tables keep, if not this one */
} Extras;

bool exhibit_make(const Words *words, const Book *book, int index, Extras extras, Exhibit *exhibit);

/* "0.12 %", rounded up so that it can stand as a bound. */
const char *error_bound(const Words *words, double fraction);

/* "v_g between 10 and 15 °C, at 1 MPa" */
const char *error_place(const Words *words, const Exhibit *exhibit);
const char *roman_numeral(Job *job, int number);

#endif
