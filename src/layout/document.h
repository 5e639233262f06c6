/* A book broken into pages, once, for both PDF and LaTeX. */
#ifndef STEAMTAB_LAYOUT_DOCUMENT_H
#define STEAMTAB_LAYOUT_DOCUMENT_H

#include "content/content.h"
#include "layout/panel.h"

enum { MOST_PAGES = 10000 };

/* Between a table and its note, in points. */
#define NOTE_GAP 4.0

typedef struct {
    Type type;
    const char *text;
} CaptionLine;

typedef LIST(CaptionLine) Caption;

/* An exhibit set in type, but not yet broken into pages. */
typedef struct {
    const Exhibit *exhibit;
    Typeface *face;
    Canvas drawing; /* of a chart */
    XY size;        /* of the drawing */
    Caption captions[2];
    const char *notes[NOTE_FORMS]; /* the exhibit's, after a chart's key */
    Names note_lines[NOTE_FORMS];
    int page;
} Galley;

/* As much of an exhibit as stands together on one page. */
typedef struct {
    const Galley *galley;
    const Caption *caption; /* NULL under another piece of the same table */
    Panel *panel;           /* NULL for a chart */
    int first, count;       /* the panel's lines */
    double top;
    bool noted; /* it is not above another piece of the same table */
    int note;   /* which of the galley's */
} Piece;

typedef struct {
    Canvas drawn; /* what is not a piece: front matter, or the masthead */
    LIST(Piece) pieces;
    const char *head, *range; /* of the running head; NULL on a page without one */
    bool unnumbered;
    Canvas tabs; /* of the thumb index, measured from the corner of the paper */
} Page;

typedef LIST(Page) Pages;

typedef struct {
    const char *label, *title, *entry; /* the last is both in one */
    int page;
} Bookmark;

typedef struct {
    Job *job;
    const Book *book;
    const Words *words;
    Content content;
    Picture logo; /* without pixels if there is none */
    Fonts *fonts;
    Typeface *face;
    double inner_margin, outer_margin, top_margin, bottom_margin;
    double width;       /* of the text */
    double top, bottom; /* of the text, between running head and folio */
    LIST(Galley) galleys;
    Pages pages;
    int front_pages; /* numbered in roman */
    int back_page;   /* the first after the tables and charts */
    LIST(Bookmark *) bookmarks;
    int first_exhibit_mark;
} Document;

/* The printed number of a page: roman in the front matter. */
const char *document_folio(const Document *document, int index);

/* A book with no title page says what it is at the head of its first page. */
bool document_has_masthead(const Document *document);

/* Where the logo stands on the title page, or else beside the masthead; empty if there is none. */
Box logo_box(const Document *document);

/* Returns how far the masthead reaches into the text. */
double masthead_set(const Document *document, Canvas *canvas);

/* Fails, at the table's grid, if `pages` is over the limit. */
bool pages_admit(Job *job, const Table *table, double pages);

/* The type of running heads, folios and the colophon. */
Type furniture_type(const Document *document);

/* The type of a table's note. */
Type note_type(const Galley *galley);

/* In points, with the gap above it. `form` is a sum of OPENING_NOTE and the like. */
double note_height(const Galley *galley, int form);

/* In points; 0 for NULL. */
double caption_height(const Caption *caption);

#endif
