/* A table or a chart with all that is printed about it: number, captions and note. */
#ifndef STEAMTAB_CONTENT_EXHIBIT_H
#define STEAMTAB_CONTENT_EXHIBIT_H

#include "content/prose.h"
#include "interpolation/survey.h"

typedef enum {
    LABEL_LINE,
    TITLE_LINE,
    UNITS_LINE,
    ANSWER_LINE,
    TOTALS_LINE,
    CAPTION_LINES
} CaptionRole;

/* A note is longer on a table's first page, and on a page with rows of conjecture, or with marks
 * of poor interpolation. */
enum { OPENING_NOTE = 1, DAGGERED_NOTE = 2, ROUGH_NOTE = 4, NOTE_FORMS = 8 };

/* The longest that a note may be on any page. */
enum { MARKED_NOTE = DAGGERED_NOTE | ROUGH_NOTE };

typedef struct {
    const Part *part;
    const char *number, *label, *title;     /* the label is "Table 2", or "" */
    const char *entry;                      /* both, as a bookmark has them */
    const char *captions[2][CAPTION_LINES]; /* the first, and the one for the pages after it */
    Sheet sheet;                            /* of a table */
    Survey surveys[2]; /* of interpolation in a table: between its rows, and between its blocks */
    const char *notes[NOTE_FORMS];
} Exhibit;

typedef LIST(Exhibit) Exhibits;

/* What a caller may bring beside the book. */
typedef struct {
    const Sheet *sheets;     /* one for each part, computed already */
    const Prose *prose;      /* to stand in place of the introduction */
    const char *note;        /* for the foot of every table */
    const Book *numbered_as; /* the book whose numbers the tables keep, if not this one */
} Extras;

/* Words the part of that index, and computes its sheet unless `extras` brings one. */
bool exhibit_make(const Words *words, const Book *book, int index, Extras extras, Exhibit *exhibit);

/* Those that are tables. */
Exhibits exhibits_tables(Job *job, Exhibits exhibits);

/* "Table 2" */
const char *part_label(const Words *words, const Book *book, const Part *part);

/* In lower case. */
const char *roman_numeral(Job *job, int number);

#endif
