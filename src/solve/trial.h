/* One state on its way by Newton's method, in one phase or in two. */
#ifndef STEAMTAB_SOLVE_TRIAL_H
#define STEAMTAB_SOLVE_TRIAL_H

#include "solve/patch.h"
#include "solve/start.h"

typedef enum { GOING, FOUND, GIVEN_UP } Progress;

/* Stands for the quality, as the second coordinate of an aim. */
#define OF_X COORDINATES

typedef struct {
    Aim aim;
    Phase branch;           /* LIQUID, VAPOR or TWO_PHASE */
    SurfacePoint points[2]; /* the second is the vapor of two phases */
    double boiling;         /* the guide's saturation temperature, if p is given */
    int steps, changes;     /* of phase or region */
} Trial;

/* Sets the aim. It is apart from trial_begin() so that the square roots of many overlap. */
void trial_aim(const Model *model, Aim aim, Trial *trial);

/* Chooses a starting point. GIVEN_UP leaves the state to the search. */
Progress trial_begin(const Model *model, Trial *trial);

/* Takes one step from the potentials of its points. What is FOUND has been checked to be stable,
 * in range, and clear of every place where there may be another answer; it is put in `state`. */
Progress trial_step(const Model *model, Trial *trial, State *state);

#endif
