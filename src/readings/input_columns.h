/* Finds the columns that a request needs under a header: as the user names them, or by their
 * titles. */
#ifndef STEAMTAB_READINGS_INPUT_COLUMNS_H
#define STEAMTAB_READINGS_INPUT_COLUMNS_H

#include "readings/header_rows.h"
#include "readings/heading_meaning.h"

/* Where one property of each row comes from. */
typedef struct {
    Meaning meaning;
    int field;       /* -1 for a value that is the same in every row */
    double constant; /* that value, in inner units */
    bool named; /* the user has named it by its heading or given its value, so need not be told */
} InputColumn;

typedef struct {
    const char *name; /* as in the request */
    InputColumn sources[2];
    int found;   /* how many of the two */
    bool chosen; /* they are two of more than two properties */
} PointColumns;

typedef struct {
    PointColumns *points; /* one for each of the request's */
    int point_count;
    InputColumn barometer; /* its meaning has NO_EVIDENCE if there is none */
    int found, wanted;     /* columns and values, in all */
    int recognized;        /* how many titles name a property */
    const char *fault;     /* why the header will not do, as a message; or NULL */
} HeaderMatch;

/* It never fails the job. If anything is lacking or in doubt, the match has a fault. For a proof,
 * the two sources only show that the header has properties, unless the user has named them. */
HeaderMatch header_match(Job *job, const InputRequest *request, const FileHeader *header);

/* Whether the field is one of those that the match reads. */
bool match_reads(const HeaderMatch *match, int field);

#endif
