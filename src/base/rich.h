/* Rich text: UTF-8 with control bytes that open a span, each closed by RICH_END. Input may hold no
 * control characters, so whatever a user types is rich text that means just itself. */
#ifndef STEAMTAB_BASE_RICH_H
#define STEAMTAB_BASE_RICH_H

#include "base/job.h"

enum {
    RICH_MATH = 1, /* letters are italic */
    RICH_SUB,
    RICH_SUPER,
    RICH_NUMERATOR, /* always followed by a denominator */
    RICH_DENOMINATOR,
    RICH_UPRIGHT, /* a word inside mathematics */
    RICH_END,
    RICH_BOLD = 14,
    RICH_ITALIC
};

/* Whether the byte begins a span. */
static inline bool rich_opens(char c)
{
    return c > 0 && c <= RICH_ITALIC && c != RICH_END && c != '\t' && c != '\n';
}

/* Compiles the notation of style and method files: $h_{fg}$, $T^2$, $\frac{a}{b}$, $\log p$. */
bool rich_compile(Job *job, Place place, const char *source, const char **rich);

/* The same, for notation written in the program. */
const char *rich_of(Job *job, const char *source);

/* The text inside a span of that kind, such as RICH_BOLD. */
const char *rich_span(Job *job, char kind, const char *rich);

/* The text alone, for a bookmark or a terminal. */
const char *rich_plain(Job *job, const char *rich);

/* Past the RICH_END that closes the span which `inside` is in. */
const char *rich_skip(const char *inside);

#endif
