/* Finds the two given properties among the headings of a user's file, or as the user names them. */
#ifndef STEAMTAB_ENGINE_HEADER_H
#define STEAMTAB_ENGINE_HEADER_H

#include "base/records.h"
#include "engine/headings.h"

/* One item of "p=PI-101 [bar g], x=1". */
typedef struct {
    Known what;
    const char *source; /* a heading or a value; NULL if the headings are to tell */
} Wish;

typedef struct {
    const Conditions *conditions;
    Wish at[2];
    int count;
    Place place;
    bool in_print;    /* a steam table, which may have a property in several columns */
    bool needs_units; /* none may be assumed */
} Wishes;

typedef struct {
    Meaning meaning;
    int field;       /* -1 for a value that is the same in every row */
    double constant; /* in inner units */
} Instrument;

typedef struct {
    Instrument sources[2];
    int found;
    bool chosen;       /* from among more than two */
    const char *fault; /* why the row will not do, though it has what was looked for; or NULL */
} HeaderMatch;

/* `entry` may be NULL. */
bool wishes_parse(Job *job, const Entry *entry, const Conditions *conditions, Wishes *wishes);

/* `below` is the next record, which may hold the units; or NULL. */
HeaderMatch header_match(Job *job, const Wishes *wishes, const Record *header, const Record *below);

#endif
