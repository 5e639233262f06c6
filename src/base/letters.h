/* Capitals and accents, by tables that tools/letters.py makes from Unicode's data. */
#ifndef STEAMTAB_BASE_LETTERS_H
#define STEAMTAB_BASE_LETTERS_H

#include "base/text.h"

/* The text in capitals. Greek letters in a text that is not Greek are symbols, and stay as they
 * are; so does µ. */
char *text_upper(Job *job, const char *text);

/* A form in which two names are equal if a file system or a spreadsheet may take them for one:
 * in capitals, Greek too, and with its accents composed. It is not for printing. */
char *text_folded(Job *job, const char *text);

/* The text with a capital for its first letter. */
char *text_capitalised(Job *job, const char *text);

/* macOS and some editors save an accented letter as a letter and then marks. This joins them. */
char *text_composed(Job *job, const char *text);

typedef struct {
    uint32_t letter;
    const char *capital;
} Capital;

typedef struct {
    uint32_t letter, mark, whole;
} Composition;

/* Both in rising order. */
extern const Capital CAPITALS[];
extern const Composition COMPOSITIONS[];
extern const size_t CAPITAL_COUNT, COMPOSITION_COUNT;

#endif
