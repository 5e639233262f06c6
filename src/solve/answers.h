/* What is asked of the solver, and what it answers. */
#ifndef STEAMTAB_SOLVE_ANSWERS_H
#define STEAMTAB_SOLVE_ANSWERS_H

#include "models/model.h"

typedef enum { GIVEN_P, GIVEN_T, GIVEN_H, GIVEN_S, GIVEN_V, GIVEN_X } Known;

typedef struct {
    Known what;
    double value;
} Given;

typedef enum {
    SOLVED,
    UNSUPPORTED_PAIR,
    OUT_OF_RANGE,
    NEEDS_QUALITY, /* t and p on the saturation line; the answers are its two ends */
    AMBIGUOUS,     /* several distinct states have the pair */
    NOT_CONVERGED
} Outcome;

enum { MOST_ANSWERS = 4 };

/* Where two regions of a formulation meet, they disagree by a small step. Just there a pair has two
 * answers a hair apart (both are returned, and the outcome is SOLVED), or none on either equation
 * (the answer is then taken across the step). Either way `on_seam` is set. */
typedef struct {
    State states[MOST_ANSWERS];
    int count;
    bool on_seam;
} Answers;

#endif
