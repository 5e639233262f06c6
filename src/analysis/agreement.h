/* How well the figures of a printed table agree with a model's values. */
#ifndef STEAMTAB_ANALYSIS_AGREEMENT_H
#define STEAMTAB_ANALYSIS_AGREEMENT_H

#include "analysis/printed.h"

/* A model made a table if it gives these shares of the cells to the last place, and within one unit
 * of it. A reprint of Keenan's tables has 81 % and 99 %. */
#define EXACT_SHARE 0.7
#define NEAR_SHARE 0.85

/* No two steam tables differ by this share, so a column that does is not what its heading says. */
#define GROSS_MISS 0.1

typedef struct {
    int compared, exact, near; /* cells: that the model has; to the last place; within one unit */
    double usual;              /* the median of the differences, as a share; 1 if there are none */
} Agreement;

enum { ALL_COLUMNS = -1 };

/* Of one column, or of ALL_COLUMNS. `values` are as printed_values() gives them. */
Agreement agreement_of(Job *job, const Printed *printed, const double *values, int column);

/* Whether at least half the cells are within one unit. The others may then be slips. */
static inline bool mostly_agrees(Agreement agreement)
{
    return agreement.compared && 2 * agreement.near >= agreement.compared;
}

/* It sorts the numbers, of which there is at least one. */
double median_of(double *numbers, int count);

#endif
