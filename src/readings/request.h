/* What the user has said of a file of readings, with --given and --sheet. */
#ifndef STEAMTAB_READINGS_REQUEST_H
#define STEAMTAB_READINGS_REQUEST_H

#include "book/settings.h"
#include "solve/answers.h"

enum { MOST_POINTS = 16, LONGEST_POINT_NAME = 24 };

/* What the file is read for. */
typedef enum {
    FOR_A_LOG,   /* two properties of water in each row, for each point */
    FOR_A_PROOF, /* a steam table, which may have a property in several columns */
    FOR_A_FIT    /* t and p of any substance, each with its unit */
} Purpose;

/* One item of "p=PI-101 [bar g], x=1". */
typedef struct {
    Known what;
    const char *text;   /* all that follows '=', as typed; NULL if the headings are to tell */
    const char *source; /* that without its quotes and its unit in brackets */
    const char *unit;   /* what stood in those brackets, or NULL */
    bool quoted;        /* so it is a heading, whatever it looks like */
    int position;       /* the 2 of "#2", or 0 */
} ColumnRequest;

/* One state in each row. */
typedef struct {
    const char *name; /* NULL if it is the only one, and has none */
    ColumnRequest asked[2];
    int count;
} PointRequest;

typedef struct {
    const Conditions *conditions;
    Purpose purpose;
    LIST(PointRequest) points; /* at least one */
    ColumnRequest barometer;   /* its text is NULL if there is none */
    const char *sheet;         /* or NULL */
    Place place;               /* of --given */
} InputRequest;

/* Reads the flags `given` and `sheet`. A `given` that was repeated has line ends between its
 * values. Fails on an unknown property, a pair that fixes no state, or points that are not told
 * apart. */
bool input_request_parse(Job *job, const Section *flags, const Conditions *conditions,
                         Purpose purpose, InputRequest *request);

#endif
