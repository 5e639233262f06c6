/* A state as a student finds it: on straight lines between the printed figures of a book. */
#ifndef STEAMTAB_INTERPOLATION_BY_HAND_H
#define STEAMTAB_INTERPOLATION_BY_HAND_H

#include "book/book.h"
#include "solve/answers.h"

typedef struct {
    State state;         /* it has p, t, v, u, h, s and x, as far as the tables do */
    const char *account; /* which rows were used; or why none would serve */
    bool found;
} ByHand;

/* Uses the book's tables of the model's substance. The book must be prepared. Fails only if a table
 * cannot be computed. */
bool state_by_hand(Job *job, const Book *book, const Model *model, Given first, Given second,
                   ByHand *result);

#endif
