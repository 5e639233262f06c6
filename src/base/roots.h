/* Root finding and quadrature. */
#ifndef STEAMTAB_BASE_ROOTS_H
#define STEAMTAB_BASE_ROOTS_H

#include <stdbool.h>

typedef double Function(double x, void *context);

/* Two points at which a function has opposite signs, or is zero. */
typedef struct {
    double a, fa, b, fb;
} Bracket;

/* Narrows the bracket until it is a few doubles wide or has met an exact zero, and leaves the
 * better end in `a`. At a step of the function it closes on the step. Fails on NaN, or if the ends
 * have the same sign. */
bool solve_bracket(Function *function, void *context, Bracket *bracket);

/* The root between `low` and `high`, or NaN. */
double solve_between(Function *function, void *context, double low, double high);

/* The integral from `from` to `to`, by eight-point Gauss-Legendre on each of `panels` equal
 * parts. */
double integrate(Function *function, void *context, double from, double to, int panels);

#endif
