/* A user's own named states, and the steps from each to the next in steady flow. */
#ifndef STEAMTAB_CYCLES_CYCLE_H
#define STEAMTAB_CYCLES_CYCLE_H

#include "book/settings.h"

/* How a state is reached from the one before it. */
typedef enum {
    ISOBARIC,
    ISOTHERMAL,
    ISENTROPIC,
    THROTTLED,
    IRREVERSIBLE, /* an adiabatic pump or turbine */
    LEAKY         /* heat, with a loss of pressure */
} Process;

typedef struct {
    State state;
    const char *name;
    Process process;
    double change, heat, work; /* of its step; the heat is taken in, and the work given out */
    double heat_in, net_work, efficiency; /* of the whole cycle */
} Station;

typedef struct Cycle {
    LIST(Station) stations;
    bool closed; /* the last state leads back to the first */
} Cycle;

/* Each entry is a name and two properties. */
bool cycle_solve(Job *job, const Conditions *conditions, const Section *states, bool closed,
                 Cycle *cycle);

#endif
