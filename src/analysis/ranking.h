/* Which model made a printed table. */
#ifndef STEAMTAB_ANALYSIS_RANKING_H
#define STEAMTAB_ANALYSIS_RANKING_H

#include "analysis/agreement.h"

/* The models are tried on no more rows than this, evenly taken. */
enum { MOST_RANKED_ROWS = 5000 };

typedef struct {
    const Model *model;
    Agreement agreement;
    bool fits; /* it made the table, though perhaps not every column of it */
} Contender;

typedef LIST(Contender) Ranking;

/* The best first. It tries every model; or only that of `conditions`, if the user has chosen it. A
 * model that has none of the cells is left out, so there may be none. */
bool models_rank(Job *job, const Printed *printed, const Conditions *conditions, bool chosen,
                 Ranking *ranking);

#endif
