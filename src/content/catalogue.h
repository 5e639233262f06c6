/* The files of words: their notation, and the checks on a user's own. */
#ifndef STEAMTAB_CONTENT_CATALOGUE_H
#define STEAMTAB_CONTENT_CATALOGUE_H

#include "book/language.h"

/* An English text of a book, a style or a model, and what stands for it. */
typedef struct {
    const char *english, *own;
} Translation;

typedef LIST(Translation) Translations;

/* Checks a user's file against the English catalogue. */
bool catalogue_check(Job *job, Sections file, Sections english);

/* Adds the file's [terms] and [texts]. */
bool catalogue_translations(Job *job, Sections file, Translations *translations);

/* A phrase as rich text. */
bool phrase_compile(Job *job, const Entry *entry, const char **rich);

/* Of a line of templates/methods: an equation is the same in every language. */
typedef enum { METHOD_PARAGRAPH, METHOD_HEADING, METHOD_EQUATION } MethodKind;

typedef struct {
    MethodKind kind;
    const char *text;
    int number; /* among those that are not equations */
} MethodPart;

typedef LIST(MethodPart) MethodParts;

/* Paragraphs between blank lines, "= equation | tag" lines, and "# subheading" lines. */
MethodParts method_parts(Job *job, const Template *file);

#endif
