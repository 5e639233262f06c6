/* Solves a plant: its states, its flows, the heat and work of each step, and its totals. */
#ifndef STEAMTAB_CYCLES_CYCLE_H
#define STEAMTAB_CYCLES_CYCLE_H

#include "book/plant_sections.h"
#include "cycles/plant.h"

bool cycle_solve(Job *job, const Conditions *conditions, WrittenPlant written, Cycle *cycle);

#endif
