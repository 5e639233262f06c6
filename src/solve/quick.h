/* States by Newton's method, several side by side. It answers only where the answer is sure to be
 * the only one, and leaves the rest to the search. */
#ifndef STEAMTAB_SOLVE_QUICK_H
#define STEAMTAB_SOLVE_QUICK_H

#include "solve/answers.h"

#include <stdint.h>

enum { MOST_AT_ONCE = 32 };

/* The two of each pair have been made plain and put in the order of Known, and are the same for
 * every state. Returns a bit for each that was found. It has BASIC detail, and no superheat unless
 * it is 0. */
uint32_t quick_solve(const Model *model, const Given *pairs, int count, State *states);

/* Adds more detail to those of the states whose bits are set. */
void quick_add_detail(const Model *model, Detail detail, uint32_t which, State *states);

/* Gives a vapor its superheat, which takes a solve of the saturation line. */
void quick_add_superheat(const Model *model, State *state);

#endif
