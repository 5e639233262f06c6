/* States by Newton's method, several side by side. It answers only where the answer is sure to be
 * the only one, and leaves the rest to the search. */
#ifndef STEAMTAB_SOLVE_QUICK_H
#define STEAMTAB_SOLVE_QUICK_H

#include "models/shared/potential.h"
#include "solve/answers.h"

#include <stdint.h>

enum { MOST_AT_ONCE = MOST_SIDE_BY_SIDE };

/* `first` and `second` are plain, and in the order of Known; `a` and `b` are their values. Returns
 * a bit for each state that was found. It has at least BASIC detail, and no superheat unless that
 * is 0. */
uint32_t quick_solve_many(const Model *model, Known first, Known second, int count, const double *a,
                          const double *b, State *states);

/* The same for one. */
static inline bool quick_solve(const Model *model, const Given pair[2], State *state)
{
    return quick_solve_many(model, pair[0].what, pair[1].what, 1, &pair[0].value, &pair[1].value,
                            state);
}

/* Adds more detail to those of the states whose bits are set. */
void quick_add_detail(const Model *model, Detail detail, uint32_t which, State *states);

/* Gives a vapor its superheat, which takes a solve of the saturation line. */
void quick_add_superheat(const Model *model, State *state);

#endif
