/* The words on the page, from templates/words. Messages are not among them. */
#ifndef STEAMTAB_CONTENT_WORDS_H
#define STEAMTAB_CONTENT_WORDS_H

#include "base/text.h"
#include "content/catalogue.h"
#include "units/units.h"

typedef struct Words {
    Job *job;
    Sections
        layers[3]; /* the language, its base, and English; the first to have a phrase gives it */
    Translations translations;
    const struct Words *english; /* for messages */
    bool decimal_comma;
} Words;

/* `language` may be NULL. A fault in the user's file fails the job, and English is then given. */
const Words *words_open(Job *job, const Language *language, bool decimal_comma);

/* Fails on a fault in a user's own language file. */
bool words_check(Job *job, const Language *language);

/* The language's tag, such as "de". */
const char *words_tag(const Words *words);

/* A numbered paragraph of a file of templates/methods, as rich text; NULL if it stays English. */
const char *words_paragraph(const Words *words, const char *method, int number);

/* Running text, with the book's decimal mark in its numbers. With a comma, the figures of a list
 * are parted by semicolons. */
const char *words_decimals(const Words *words, const char *text);

/* A phrase as rich text: its name, as "notes.source", and then each place and what fills it. */
#define SAY(words, ...) words_say((words), (const char *const[]){__VA_ARGS__, NULL})
const char *words_say(const Words *words, const char *const *name_and_places);

/* The phrase of a registry's row, such as "tables" and "flash". */
const char *words_for(const Words *words, const char *section, const char *key);

/* Whether there is such a phrase. words_for() must not be asked for one that is not there. */
bool words_have(const Words *words, const char *section, const char *key);

/* With semicolons between them. */
const char *words_list(const Words *words, Names items);

/* One of the parts of a phrase that has bars in it. */
const char *phrase_part(const Words *words, const char *phrase, int index);

/* A figure as a sentence has it: with a real minus, and the book's decimal mark. */
const char *words_figure(const Words *words, const char *figure);

/* The same, and then a unit's label unless that is empty. */
const char *words_quantity(const Words *words, const char *figure, const char *label);

/* Items that end in figures: with commas between, or semicolons if the decimal mark is a comma. */
const char *words_figures_joined(const Words *words, Names items);

/* A unit's label, with the language's own word for gauge or vacuum. */
const char *words_unit(const Words *words, const Unit *unit);

#endif
