/* The English of the built-in books, styles and models, in the book's language. A text that the
 * language does not know, as a user's own, stays as it is. */
#ifndef STEAMTAB_CONTENT_TERMS_H
#define STEAMTAB_CONTENT_TERMS_H

#include "book/columns.h"
#include "content/words.h"

/* As it stands inside a sentence. */
const char *words_term(const Words *words, const char *english);

/* The same, with a capital if the English has one. */
const char *words_title(const Words *words, const char *english);

/* The same with its soft hyphens, for a narrow column. */
const char *words_head(const Words *words, const char *english);

/* The model's name in full, and in a word or two. */
const char *model_title(const Words *words, const Model *model);
const char *model_short_title(const Words *words, const Model *model);

/* A cell as the page has it. */
const char *words_cell(const Words *words, const Column *column, const char *cell);

#endif
