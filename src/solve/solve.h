/* A state from any two of its properties, solved on a model's forward equations. */
#ifndef STEAMTAB_SOLVE_SOLVE_H
#define STEAMTAB_SOLVE_SOLVE_H

#include "solve/quick.h"

/* The same property in the form that the solver works with: rho as v, and moisture as x. */
Given given_plainly(Given given);

/* Both made plain, and in the order of Known. */
void given_in_order(Given first, Given second, Given pair[2]);

/* Finds the state that has both properties. If the outcome is SOLVED, it is the first of the
 * answers. It allocates nothing, and threads may share the model. */
Outcome solve_state(const Model *model, Given first, Given second, Detail detail, Answers *answers);

/* The same by bracketing alone, which finds every answer; the reference for the quick way. */
Outcome solve_by_search(const Model *model, Given first, Given second, Detail detail,
                        Answers *answers);

/* That of a turbine if the pressure falls from the inlet to the outlet, and else that of a pump.
 * NaN if the model has no ideal outlet. */
double isentropic_efficiency(const State *inlet, const State *outlet);

/* What is asked of many states. */
typedef struct {
    const Model *model;
    Known first, second;
    Detail detail;
    bool superheat; /* is wanted */
} Question;

typedef struct {
    State states[MOST_AT_ONCE];
    Outcome outcomes[MOST_AT_ONCE];
    uint32_t quick;     /* a bit for each that quick_solve() found */
    uint32_t cautioned; /* and for each that is on a seam, or is conjecture */
} Solutions;

/* Solves up to MOST_AT_ONCE pairs, whose values are in inner units. Each state is bit for bit
 * that of solve_state(). */
void solve_many(const Question *question, int count, const double *first, const double *second,
                Solutions *solutions);

#endif
