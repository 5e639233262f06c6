/* The words on the page, from templates/words. Messages are not among them. */
#ifndef STEAMTAB_CONTENT_WORDS_H
#define STEAMTAB_CONTENT_WORDS_H

#include "base/inifile.h"
#include "base/text.h"

typedef struct {
    Job *job;
    Sections sections;
    bool decimal_comma;
} Words;

const Words *words_open(Job *job, bool decimal_comma);

/* A phrase as rich text: its name, as "notes.source", and then each place and what fills it. */
#define SAY(words, ...) words_say((words), (const char *const[]){__VA_ARGS__, NULL})
const char *words_say(const Words *words, const char *const *name_and_places);

/* The phrase of a registry's row, such as "tables" and "flash". */
const char *words_for(const Words *words, const char *section, const char *key);
bool words_have(const Words *words, const char *section, const char *key);

/* One of the parts of a phrase that has bars in it. */
const char *phrase_part(const Words *words, const char *phrase, int index);

/* A figure as a sentence has it: with a real minus, and the book's decimal mark. */
const char *words_figure(const Words *words, const char *figure);

/* The same, and then a unit's label unless that is empty. */
const char *words_quantity(const Words *words, const char *figure, const char *label);

#endif
