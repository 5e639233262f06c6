/* The models that a book draws on, and what is said of their constants. */
#ifndef STEAMTAB_CONTENT_SOURCES_H
#define STEAMTAB_CONTENT_SOURCES_H

#include "book/book.h"
#include "content/words.h"

/* Each different model that the book draws on, with the topics of it that the book needs. */
typedef struct {
    const Model *model;
    bool topics[TOPIC_COUNT];
    bool rival; /* it is only shown beside another */
} Source;

typedef LIST(Source) Sources;

/* In the order in which the book first uses them. */
Sources book_sources(Job *job, const Book *book);

/* Eight hexadecimal digits that change when any constant does. */
const char *sources_fingerprint(Job *job, Sources sources);

/* Whether the book needs the constant, or the user has changed it. */
bool source_lists(const Source *source, const Constant *constant);

/* Its symbol, the sum that it belongs to, what it is, and all on one line. Any may be "". */
const char *constant_symbol(Job *job, const Constant *constant);
const char *constant_series(const Words *words, const Constant *constant);
const char *constant_meaning(const Words *words, const Constant *constant);
const char *constant_description(const Words *words, const Constant *constant);

/* "printed", "changed from 778" and the like, in the book's language. */
const char *constant_provenance(const Words *words, const Constant *constant);

#endif
