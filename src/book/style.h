/* A page style, read from templates/styles or from a user's file. Lengths are in points. */
#ifndef STEAMTAB_BOOK_STYLE_H
#define STEAMTAB_BOOK_STYLE_H

#include "base/inifile.h"

typedef enum { REGULAR, ITALIC, BOLD, SLANT_COUNT } Slant;
typedef enum { OPEN_RULES, DOUBLE_RULES, BOXED_RULES } Rules;
typedef enum { FLUSH_CAPTION, CENTRED_CAPTION, CAPITAL_CAPTION } CaptionForm;

/* No figure is ever set smaller. */
#define SMALLEST_FIGURES 7.0

typedef struct {
    double width, height;
} Paper;

typedef struct {
    const char *name; /* a file name, or a path beside the style file */
    Place place;
} Face;

/* A heading in three parts, each rich text. Neighbours with the same group share it. */
typedef struct {
    const char *group, *words, *symbol;
} Heading;

typedef struct {
    const char *id; /* of a column or a unit */
    Place place;
    Heading heading;
} Wording;

typedef struct {
    const char *name, *source, *summary;
    Paper paper;
    double inner_margin, outer_margin, top_margin, bottom_margin;
    LIST(Face) faces[SLANT_COUNT]; /* a character that one lacks falls to the next */
    double text_size, figure_size, head_size, caption_size, leading;
    double thin_rule, thick_rule;
    Rules rules;
    CaptionForm caption;
    bool turned_heads, repeat_argument, roman_numbers, short_minus, round_v, colour, thumb_index;
    bool black_ink; /* the book's key `ink`: nothing at all is in color */
    const char *saturated_columns, *state_columns;
    LIST(Wording) headings, units; /* a later one takes the place of an earlier */
} Style;

/* The built-in style or the file that `name` means at that place. */
const char *style_source(Job *job, Place cited, const char *name);

/* Reads that style, over its base. Fails on an unknown key or a bad value. */
bool style_load(Job *job, Place cited, const char *name, const Style **style);

/* The sizes that have a name, such as a4. */
Names paper_names(Job *job);

/* Reads a name or "6 x 9 in", with or without "landscape". */
bool paper_parse(Job *job, const Entry *entry, Paper *paper);

#endif
