/* The flow of each stream, from the balances of mass and energy and the shares that are given. */
#ifndef STEAMTAB_CYCLES_FLOWS_H
#define STEAMTAB_CYCLES_FLOWS_H

#include "cycles/balance.h"
#include "cycles/plant.h"

/* Sets the flows as shares of the greatest; `balance` has an unknown for each stream. Fails if they
 * are not fixed. */
bool flows_estimate(Job *job, Balance *balance, Cycle *cycle);

/* The same, and it also fails if they are fixed twice and disagree, or if one runs backward. */
bool flows_solve(Job *job, Balance *balance, Cycle *cycle);

/* Of a step as a whole; of an exchanger, that of the side that is named first. */
double step_flow(const Cycle *cycle, const Step *step);

/* The outlet of the step whose enthalpy its balance is to give, or -1. */
int step_free_outlet(const Cycle *cycle, const Step *step);

#endif
