/* The sums over a solved plant's streams. */
#ifndef STEAMTAB_CYCLES_TOTALS_H
#define STEAMTAB_CYCLES_TOTALS_H

#include "cycles/plant.h"

/* Fills in the totals, any rates, and what each state's row says of the streams that reach it. */
void totals_add_up(Cycle *cycle);

/* The first step that has a flow given, or NULL. */
const Step *step_with_flow(const Cycle *cycle);

#endif
