/* Linear balances, each a sum of factors times unknowns that is zero. They fix the unknowns only up
 * to one scale. Their factors come of rounded figures, so one may repeat the others without quite
 * agreeing with them; the surest are used, and the rest are left to be checked. */
#ifndef STEAMTAB_CYCLES_BALANCE_H
#define STEAMTAB_CYCLES_BALANCE_H

#include "base/job.h"

typedef struct {
    int unknown;
    double factor;
    double slack; /* how far the factor may be out */
} Term;

typedef struct {
    LIST(Term) terms;
    int owner; /* the caller's own mark */
} Equation;

typedef LIST(Equation) Equations;

typedef struct {
    int unknowns;
    /* `unknowns` vectors of that length. The first `freedoms` span the solutions. Each of the rest
     * is the direction that an equation ruled out, the latest first. */
    double **vectors;
    int freedoms;
    const Equation **ruled_by; /* for each of the rest */
} Balance;

Balance balance_new(Job *job, int unknowns);

/* Uses equations until one freedom is left, or none of them says any more. */
void balance_solve(Balance *balance, Equations equations);

/* Whether the one solution, `vectors[0]`, meets the equation as closely as rounding allows. If not,
 * `blamed` receives those of the used equations that say otherwise. */
bool balance_meets(Job *job, const Balance *balance, const Equation *equation, Equations *blamed);

#endif
