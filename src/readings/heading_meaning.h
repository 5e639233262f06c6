/* What the title of a column in a user's file says: which property, of what, and in which unit. */
#ifndef STEAMTAB_READINGS_HEADING_MEANING_H
#define STEAMTAB_READINGS_HEADING_MEANING_H

#include "readings/column_title.h"
#include "solve/answers.h"

/* What a title's meaning rests on, from the weakest. */
typedef enum {
    NO_EVIDENCE,
    BY_LETTER, /* a symbol with no unit, which may as well be a time or a place */
    BY_UNIT,   /* as a tag in bar is a pressure */
    BY_NAME
} Evidence;

typedef struct {
    Known what;
    Evidence evidence;
    Unit unit;         /* of the figures, with any scale */
    bool has_unit;     /* or else it is the system's */
    bool plain;        /* the title is only the property's name or symbol, and a unit */
    const char *bare;  /* the title without its unit */
    const char *stray; /* what stands where a unit would, and is none of this property's; or NULL */
    const char *doubt; /* what had to be assumed, or NULL */
    Names unit_notes;  /* for the user, if the column is used */
} Meaning;

/* It has NO_EVIDENCE if the title names no property of a state; a drop or a set point is none. */
Meaning heading_meaning(Job *job, const Conditions *conditions, const ColumnTitle *title);

/* The same, where the property is known. `unit` is one that the user gives for it, or NULL. */
Meaning heading_as(Job *job, const Conditions *conditions, Known what, const ColumnTitle *title,
                   const char *unit);

/* Whether the title is of another substance, such as fuel or air, or of a part of a machine. */
bool heading_is_foreign(const Model *model, const ColumnTitle *title);

#endif
