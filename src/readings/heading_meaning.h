/* What the heading of a column in a user's file says: which property, and in which unit. */
#ifndef STEAMTAB_READINGS_HEADING_MEANING_H
#define STEAMTAB_READINGS_HEADING_MEANING_H

#include "book/settings.h"
#include "solve/answers.h"

typedef enum {
    NO_EVIDENCE,
    BY_LETTER, /* a symbol with no unit, which may as well be a time or a place */
    BY_UNIT,   /* as a tag in bar is a pressure */
    BY_NAME
} Evidence;

typedef struct {
    Known what;
    Evidence evidence;
    Unit unit;
    bool has_unit;     /* or else it is the system's */
    bool unit_below;   /* it came from the row of units */
    const char *bare;  /* the heading without its unit */
    const char *stray; /* what stands where a unit would, and is none of this property's; or NULL */
    const char *doubt; /* what had to be assumed, or NULL */
} Meaning;

/* `below` is the cell under the heading, which may hold its unit. */
Meaning heading_meaning(Job *job, const Conditions *conditions, const char *heading,
                        const char *below);

/* The same, where the user has said which property it is. */
Meaning heading_as(Job *job, const Conditions *conditions, Known what, const char *heading,
                   const char *below);

/* The same in a steam table, whose `side` may be "f", "g" or "fg"; else it is NULL. */
Meaning heading_in_print(Job *job, const Conditions *conditions, const char *heading,
                         const char *below, const char **side);

/* Whether `name` is the heading, or all of it but its unit. */
bool heading_is_called(Job *job, const char *heading, const char *name);

#endif
