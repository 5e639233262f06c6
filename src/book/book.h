/* A book as its file and the command's flags describe it. */
#ifndef STEAMTAB_BOOK_BOOK_H
#define STEAMTAB_BOOK_BOOK_H

#include "book/table.h"

typedef enum { MOLLIER_CHART, TS_CHART, DEVIATION_CHART } ChartKind;

typedef struct {
    const char *id, *title;
    Place place;
    const Section *section;
    ChartKind kind;
    Conditions conditions;
    const Style *style;
    bool appendix;
    /* A deviation chart draws one saturated column of other models against the chart's own. */
    Column column;
    LIST(const Model *) rivals;
    Range span;
} Chart;

/* One of the two is set. */
typedef struct {
    Table *table;
    Chart *chart;
} Part;

/* Something that the user wrote for the page, and the style that it is set in. */
typedef struct {
    const Entry *entry;
    const Style *style;
} OwnText;

enum { TITLE_PAGE = 1, CONTENTS = 2, INTRODUCTION = 4, CONVERSIONS = 8, COLOPHON = 16 };

typedef struct {
    const char *name; /* of its output files */
    const char *title, *subtitle, *author, *edition;
    Place place;
    const Style *style;
    Paper paper;
    int matter; /* what stands around the tables */
    bool decimal_comma;
    bool lone;             /* a table or chart made by flags: it has no number */
    const char *templates; /* a folder of LaTeX templates, or NULL */
    const Section *preface;
    LIST(Part) parts;
    LIST(OwnText) own_texts;
    Settings settings;
} Book;

/* The keys of [book] that are also flags. */
extern const char BOOK_FLAGS[];
extern const char CHART_KEYS[];

/* `name` is a built-in book or a file. `flags` and `sets` may be NULL. */
bool book_load(Job *job, const char *name, const Section *flags, const Section *sets, Book *book);
bool book_build(Job *job, const char *name, Sections sections, const Section *flags,
                const Section *sets, Book *book);

bool chart_build(Settings *settings, const Section *section, Chart *chart);

/* Makes `chart`, whose conditions is set, a deviation chart of the column `id`. */
bool chart_compare(Job *job, Chart *chart, const char *id, const Model *rival);

#endif
