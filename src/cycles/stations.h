/* The named states: from their lines in [states] to their properties. */
#ifndef STEAMTAB_CYCLES_STATIONS_H
#define STEAMTAB_CYCLES_STATIONS_H

#include "cycles/plant.h"

/* Takes each entry for a state, and checks its name. None is solved yet. */
bool stations_list(Job *job, const Section *states, Cycle *cycle);

/* Solves them all anew, once any steps are read. */
bool stations_solve(Job *job, Cycle *cycle);

#endif
