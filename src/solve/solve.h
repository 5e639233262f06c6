/* A state from any two of its properties, solved on a model's forward equations. */
#ifndef STEAMTAB_SOLVE_SOLVE_H
#define STEAMTAB_SOLVE_SOLVE_H

#include "solve/answers.h"

/* The same, with rho as v, and moisture as x. */
Given given_plainly(Given given);

Outcome solve_state(const Model *model, Given first, Given second, Detail detail, Answers *answers);

#endif
