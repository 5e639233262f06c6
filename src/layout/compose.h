/* From a book to its pages. */
#ifndef STEAMTAB_LAYOUT_COMPOSE_H
#define STEAMTAB_LAYOUT_COMPOSE_H

#include "layout/document.h"

/* Computes the tables and lays out every page. Fails if a font or a character is missing, if
 * something cannot fit the paper, or beyond 10,000 pages. */
bool document_compose(const Words *words, const Book *book, Extras extras, Document *document);

#endif
