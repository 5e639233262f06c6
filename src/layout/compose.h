/* From a book to its pages. */
#ifndef STEAMTAB_LAYOUT_COMPOSE_H
#define STEAMTAB_LAYOUT_COMPOSE_H

#include "layout/document.h"

bool document_compose(const Words *words, const Book *book, Extras extras, Document *document);

#endif
