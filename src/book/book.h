/* A book as its file and the command's flags describe it. */
#ifndef STEAMTAB_BOOK_BOOK_H
#define STEAMTAB_BOOK_BOOK_H

#include "book/language.h"
#include "book/plant_sections.h"
#include "book/press.h"
#include "book/settings.h"

/* A table or a chart. The book reads the keys that they share. */
typedef struct {
    const char *id;
    const char *title, *number; /* the user's own, or NULL */
    Place place;
    const Section *written; /* as in the file */
    const Section *section; /* with p.us in the place of p, if the units are us */
    Conditions conditions;
    const Style *style;
    bool is_table, appendix;
    WrittenPlant plant; /* of [states] and [steps] */
    /* The engine or the charts fill in the rest, from the other keys. */
    const char *kind;
    struct Table *table;
    const struct ChartKind *chart;
    const struct Cycle *cycle;    /* the states that a chart marks, or NULL */
    const void *details;          /* whatever its kind of chart keeps */
    LIST(const Model *) compared; /* the other models that a chart shows */
} Part;

/* Something that the user wrote for the page, and the style that it is set in. */
typedef struct {
    const Entry *entry;
    const Style *style;
} OwnText;

enum { TITLE_PAGE = 1, CONTENTS = 2, INTRODUCTION = 4, CONVERSIONS = 8, COLOPHON = 16 };

typedef struct {
    const char *name;  /* of its output files */
    const char *title; /* the user's own, or NULL */
    const char *subtitle, *author, *edition;
    Place place;
    const Style *style;
    Paper paper;
    Press press;
    int matter; /* what stands around the tables */
    Language language;
    bool decimal_comma;
    bool lone;             /* a table or chart made by flags: it has no number */
    const char *templates; /* a folder of LaTeX templates, or NULL */
    const Entry *logo;     /* or NULL */
    const Section *preface;
    LIST(Part) parts;
    LIST(OwnText) own_texts;
    Settings settings;
} Book;

/* The keys of [book] that are also flags. */
extern const char BOOK_FLAGS[];

/* The keys of every part. */
extern const char PART_KEYS[];

/* Reads the book's own keys, and those that all its parts share. `name` is a built-in book or a
 * file. `flags` and `sets` (from --set) may be NULL. */
bool book_load(Job *job, const char *name, const Section *flags, const Section *sets, Book *book);

/* The same from sections that are already parsed. */
bool book_build(Job *job, const char *name, Sections sections, const Section *flags,
                const Section *sets, Book *book);

/* Finds the part's kind among `kinds`. A chart without the key may be named for its kind. */
bool part_choose_kind(Job *job, Part *part, Names kinds, int *index);

/* Fails on a key that is neither in PART_KEYS nor in `keys`. */
bool part_check_keys(Job *job, const Part *part, const char *keys);

#endif
