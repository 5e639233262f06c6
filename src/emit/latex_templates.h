/* The LaTeX templates, built in or the user's own. */
#ifndef STEAMTAB_EMIT_LATEX_TEMPLATES_H
#define STEAMTAB_EMIT_LATEX_TEMPLATES_H

#include "book/book.h"

typedef struct {
    const char *name, *value;
} Binding;

/* The user's file of that name if there is one, and else the built-in one. */
bool latex_template(Job *job, const Book *book, const char *name, const char **text);

/* The same, before and after @BODY@. */
bool latex_template_halves(Job *job, const Book *book, const char *name, const char *halves[2]);

/* Replaces each @NAME@ once; what is put in is not looked at again. */
const char *latex_bind(Job *job, const char *text, const Binding *bindings, int count);

#endif
