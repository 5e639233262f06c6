/* The LaTeX templates, built in or the user's own. */
#ifndef STEAMTAB_EMIT_LATEX_TEMPLATES_H
#define STEAMTAB_EMIT_LATEX_TEMPLATES_H

#include "book/book.h"

typedef struct {
    const char *name, *value;
} Binding;

/* The text of NAME.tex from the book's folder of templates, or the built-in one if it is not
 * there. Fails if the folder or the file cannot be read. */
bool latex_template(Job *job, const Book *book, const char *name, const char **text);

/* The same, before and after @BODY@. Fails if the template has none. */
bool latex_template_halves(Job *job, const Book *book, const char *name, const char *halves[2]);

/* Replaces each @NAME@ once; what is put in is not looked at again. */
const char *latex_bind(Job *job, const char *text, const Binding *bindings, int count);

#endif
