/* The section [steps ID]: what joins the states, as in "boiler = heater 4 -> 5, share=70%". */
#ifndef STEAMTAB_CYCLES_STEPS_H
#define STEAMTAB_CYCLES_STEPS_H

#include "cycles/plant.h"

/* Takes each entry for a step, and lists its streams. The states must be listed already. */
bool steps_read(Job *job, const Section *steps, Cycle *cycle);

/* Sees whether the plant is closed, and fails on a state that is left out. `asked` is the key
 * `cycle` of [states], or NULL. */
bool steps_check_joined(Job *job, const Entry *asked, Cycle *cycle);

#endif
