/* A state from h and s. Along an isentrope dh = v·dp, so h rises steadily with pressure. */
#ifndef STEAMTAB_SOLVE_ISENTROPE_H
#define STEAMTAB_SOLVE_ISENTROPE_H

#include "solve/answers.h"

/* Every state that has the given h and s, by a search across isobars. */
Outcome isentrope_find(const Model *model, double h, double s, Answers *answers);

#endif
