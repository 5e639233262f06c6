/* The words of a heading or a label, in a form that can be matched in any letter case. */
#ifndef STEAMTAB_READINGS_WORD_LIST_H
#define STEAMTAB_READINGS_WORD_LIST_H

#include <stdbool.h>

enum { LONGEST_HEADING = 200, MOST_HEADING_WORDS = 40 };

/* Its runs of letters in capitals; "steamTemp" is two. Accents are dropped, but umlauts are kept.
 * The Greek θ, ρ, λ and Δ are the words THETA, RHO, LAMBDA and DELTA. It allocates nothing. */
typedef struct {
    char letters[2 * LONGEST_HEADING];
    short starts[MOST_HEADING_WORDS];
    int count;
} WordList;

/* Words beyond its room are dropped. */
WordList word_list_of(const char *text);

/* "" if there is no such word. */
const char *word_at(const WordList *words, int index);

/* `patterns` are words between spaces, with a star for any letters at either end: "TEMP *DRUCK". */
bool word_matches(const char *word, const char *patterns);

/* The index of the first word from `from` on that matches, or -1. */
int word_find(const WordList *words, int from, const char *patterns);

static inline bool has_word(const WordList *words, const char *patterns)
{
    return word_find(words, 0, patterns) >= 0;
}

#endif
