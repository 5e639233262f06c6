/* What a format declares. It computes and words nothing: it writes the engine's cells, the
 * content's words and the layout's pages. */
#ifndef STEAMTAB_EMIT_FORMAT_H
#define STEAMTAB_EMIT_FORMAT_H

#include "content/log_table.h"
#include "layout/document.h"
#include "system/output.h"

/* A book on its way out. */
typedef struct {
    Job *job;
    const Book *book;
    const Words *words;
    Extras extras;
    bool fragment;            /* one table to put in the user's own document */
    const Document *document; /* for a format that is paged, unless this is a fragment */
} Edition;

/* Which commands offer a format. */
enum {
    FOR_TABLES = 1, /* `table` and `book` */
    FOR_CHARTS = 2,
    FOR_REPORTS = 4, /* `check` and `diff`, whose pages must be shown just as they are drawn */
    BY_DEFAULT = 8,  /* `book` writes it unless told otherwise */
    FOR_LOGS = 16    /* `states`; one that has no `log` of its own is given the rows as pages */
};

/* A format writes a whole book, one table or one page to a file. */
typedef struct {
    const char *name, *extension, *alias;
    int uses;
    bool paged, binary, fragments;
    bool bare;     /* it has no room for notes */
    bool matrices; /* it heeds `layout = matrix`; its `table` then gets one property at a time */
    bool (*book)(const Edition *edition, Sink *sink);
    bool (*table)(const Edition *edition, const Table *table, Sink *sink);
    bool (*page)(const Edition *edition, int index, Sink *sink);
    bool (*log)(const Edition *edition, Log *log, Sink *sink);
} Format;

#endif
