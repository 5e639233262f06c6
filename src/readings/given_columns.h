/* Finds the two given properties among the headings of a user's file, or as the user names them. */
#ifndef STEAMTAB_READINGS_GIVEN_COLUMNS_H
#define STEAMTAB_READINGS_GIVEN_COLUMNS_H

#include "base/records.h"
#include "readings/heading_meaning.h"

/* One item of "p=PI-101 [bar g], x=1". */
typedef struct {
    Known what;
    const char *source; /* a heading or a value; NULL if the headings are to tell */
} ColumnRequest;

typedef struct {
    const Conditions *conditions;
    ColumnRequest at[2];
    int count;
    Place place;
    bool in_print;    /* a steam table, which may have a property in several columns */
    bool needs_units; /* none may be assumed */
} GivenRequest;

typedef struct {
    Meaning meaning;
    int field;       /* -1 for a value that is the same in every row */
    double constant; /* in inner units */
} InputColumn;

typedef struct {
    InputColumn sources[2];
    int found;
    bool chosen;       /* from among more than two */
    const char *fault; /* why the row will not do, though it has what was looked for; or NULL */
} HeaderMatch;

/* `entry` may be NULL. */
bool given_request_parse(Job *job, const Entry *entry, const Conditions *conditions,
                         GivenRequest *request);

/* `below` is the next record, which may hold the units; or NULL. */
HeaderMatch header_match(Job *job, const GivenRequest *request, const Record *header,
                         const Record *below);

#endif
