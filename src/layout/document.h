/* A book broken into pages, once, for both PDF and LaTeX. */
#ifndef STEAMTAB_LAYOUT_DOCUMENT_H
#define STEAMTAB_LAYOUT_DOCUMENT_H

#include "engine/notes.h"
#include "layout/panel.h"
#include "layout/prose.h"

enum { MOST_PAGES = 10000 };

/* Between a table and its note, in points. */
#define NOTE_GAP 4.0

typedef struct {
    Type type;
    const char *text;
} CaptionLine;

typedef LIST(CaptionLine) Caption;

/* A table or a chart, as the pages show it. */
typedef struct {
    const char *label, *title; /* the label is "Table 2", or "" */
    Typeface *face;
    Sheet sheet;              /* of a table */
    InterpolationError error; /* of a table */
    const Chart *chart;       /* or NULL */
    Canvas drawing;
    XY size;             /* of the drawing */
    Caption captions[2]; /* the first, and the one for the pages after it */
    const char *note;
    const char *daggered_note; /* for a page with rows of conjecture */
    Names note_lines;          /* of the longer of the two */
    int page;
} Exhibit;

/* As much of an exhibit as stands together on one page. */
typedef struct {
    const Exhibit *exhibit;
    const Caption *caption; /* NULL under another piece of the same table */
    const Panel *panel;     /* NULL for a chart */
    int first, count;       /* the panel's lines */
    double top;
    const char *note; /* NULL above another piece of the same table */
} Piece;

typedef struct {
    Canvas drawn; /* what is not a piece: front matter, or the masthead */
    LIST(Piece) pieces;
    const char *head, *range; /* of the running head; NULL on a page without one */
    bool unnumbered;
} Page;

typedef LIST(Page) Pages;

typedef struct {
    const char *label, *title;
    int page;
} Bookmark;

typedef struct {
    Job *job;
    const Book *book;
    Fonts *fonts;
    Typeface *face;
    double inner_margin, outer_margin, top_margin, bottom_margin;
    double width;       /* of the text */
    double top, bottom; /* of the text, between running head and folio */
    Sources sources;
    const char *notice; /* that constants are changed, or "" */
    const char *colophon;
    Prose prose;
    LIST(Exhibit) exhibits;
    Pages pages;
    int front_pages; /* numbered in roman */
    LIST(Bookmark *) bookmarks;
} Document;

/* What a caller may bring beside the book. */
typedef struct {
    const Sheet *sheets;     /* one for each part, computed already */
    const Prose *prose;      /* to stand in place of the introduction */
    const char *note;        /* for the foot of every table */
    const Book *numbered_as; /* the book whose numbers the tables keep, if not this one */
} Extras;

bool document_build(Job *job, const Book *book, Extras extras, Document *document);
void document_draw_page(const Document *document, int index, Canvas *canvas);
const char *document_folio(const Document *document, int index);
const char *roman_numeral(Job *job, int number);

/* The steps of document_build(), each in its own file. */
bool exhibits_prepare(Document *document, Extras extras);
bool pages_break(Document *document, Pages *pages);
void introduction_write(Document *document);
void conversions_write(Document *document);
void front_matter_set(Document *document, Pages *pages);
double masthead_set(const Document *document, Canvas *canvas);

/* A book with no title page says what it is at the head of its first page. */
bool document_has_masthead(const Document *document);

/* Fails, at the table's grid, if `pages` is over the limit. */
bool pages_admit(Job *job, const Table *table, double pages);

/* The type of running heads, folios and the colophon. */
Type furniture_type(const Document *document);
double caption_height(const Caption *caption);
double note_height(const Exhibit *exhibit);
Type note_type(const Exhibit *exhibit);

/* "v_g between 10 and 15 °C at 1 MPa" */
const char *error_place(const Document *document, const Exhibit *exhibit);

#endif
