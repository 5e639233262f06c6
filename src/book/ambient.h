/* The surroundings that exergy is reckoned from. */
#ifndef STEAMTAB_BOOK_AMBIENT_H
#define STEAMTAB_BOOK_AMBIENT_H

#include "models/model.h"

/* K and MPa. */
typedef struct {
    double t, p;
} Ambient;

#define USUAL_AMBIENT ((Ambient){ICE_POINT + 25, STANDARD_ATMOSPHERE})

/* A model's own substance at rest in the surroundings. */
typedef struct {
    Ambient ambient;
    const Model *model; /* whose h and s these are; NULL until one is known */
    double h, s;        /* NaN if the model has no state there */
} DeadState;

/* Reads "25 C, 1 atm", in either order; the pressure may be left out. A bare number is in `units`.
 */
bool ambient_parse(Job *job, const Entry *entry, const UnitSystem *units, Ambient *ambient);

DeadState dead_state_of(const Model *model, Ambient ambient);

/* Of a flow: h − h₀ − T₀(s − s₀). `dead` may be another model's, at some cost in speed. */
double exergy_of(const State *state, const DeadState *dead);

#endif
