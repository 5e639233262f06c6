/* Which model made a printed table. */
#ifndef STEAMTAB_ANALYSIS_RANKING_H
#define STEAMTAB_ANALYSIS_RANKING_H

#include "analysis/printed.h"

typedef struct {
    const Model *model;
    const double *values;      /* as printed_compute() gives them */
    int compared, exact, near; /* cells: that it has; to the last place; within one unit of it */
    double usual;              /* the median of its differences, as a share */
} Contender;

typedef struct {
    LIST(Contender) contenders; /* the best first */
    bool fits;
} Ranking;

/* Tries every model; or only that of `conditions`, if the user has chosen it. */
bool models_rank(Job *job, const Printed *printed, const Conditions *conditions, bool chosen,
                 Ranking *ranking);

#endif
