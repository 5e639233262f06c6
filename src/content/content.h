/* All that a book tells its reader, before any of it is measured for a page. */
#ifndef STEAMTAB_CONTENT_CONTENT_H
#define STEAMTAB_CONTENT_CONTENT_H

#include "content/exhibit.h"

typedef struct {
    const char *title, *subtitle, *edition;
    const char *notice; /* that constants are changed, or "" */
    const char *colophon;
    const char *contents; /* the heading of the table of contents */
    Prose prose;          /* before the tables: what a reader needs to use them */
    Prose back;           /* after them: conversions, method and constants */
    Exhibits exhibits;
} Content;

/* Computes every table, and words all the rest. Fails where a sweep does. */
bool content_make(const Words *words, const Book *book, Extras extras, Content *content);

#endif
