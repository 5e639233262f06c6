/* What stands over one column of a user's file, and the unit that it names. */
#ifndef STEAMTAB_READINGS_COLUMN_TITLE_H
#define STEAMTAB_READINGS_COLUMN_TITLE_H

#include "book/settings.h"
#include "readings/word_list.h"

typedef struct {
    Names lines;      /* the cells over the column, from the top, each on one line */
    const char *text; /* all of them together, for a message */
    const char *unit; /* its cell in the row of units, or "" */
    const char *name; /* the lines without any scale, with round brackets for all others */
    WordList words;   /* of the name */
    int power;        /* of ten, by which the figures have been multiplied: 3 for "v × 10³" */
} ColumnTitle;

/* `unit` is the cell of the row of units, or "". A line of over 200 bytes is taken for none. */
ColumnTitle column_title_of(Job *job, Names lines, const char *unit);

/* The same for a title of one line. */
ColumnTitle column_title_plain(Job *job, const char *line);

/* Whether `name` is the title or one of its lines, in any letter case: `wholly`, or else all of it
 * but its unit. */
bool column_title_is(Job *job, const ColumnTitle *title, const char *name, bool wholly);

typedef struct {
    Unit unit;
    const char *written; /* the unit as the title has it; NULL if it names none */
    const char *rest;    /* the name without the unit */
    const char
        *stray;  /* what stands where only a unit would, and is none of the quantity; or NULL */
    Names notes; /* on a doubtful spelling, for the user if this column is used */
} TitleUnit;

/* Looks for a unit of the quantity: in any brackets, after a stroke, a comma or "in", or in the row
 * of units. The title's power of ten is not applied. */
TitleUnit title_unit(Job *job, const Conditions *conditions, const ColumnTitle *title,
                     Quantity quantity);

/* Whether the text, which may be in brackets, is wholly a unit of the quantity. It leaves no note.
 */
bool is_unit_cell(Job *job, const Conditions *conditions, const char *text, Quantity quantity);

#endif
