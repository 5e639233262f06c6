/* An isobar or isotherm, cut into pieces on each of which h, s and v change one way only. */
#ifndef STEAMTAB_SOLVE_PATH_H
#define STEAMTAB_SOLVE_PATH_H

#include "solve/answers.h"

typedef enum { SMOOTH, STEP, WET, GAP } Link;

typedef struct {
    State state;
    Phase branch;
    Link next; /* how the path goes on to the following knot */
} Knot;

typedef struct {
    const Model *model;
    bool isobar;
    Saturation line; /* where the path crosses it */
    Knot knots[MOST_SEAMS + 12];
    int count;
    bool failed;
} Path;

/* Each lays the knots in rising order of the other variable; out of range there are none. */
void path_along_isobar(const Model *model, double p, Path *path);
void path_along_isotherm(const Model *model, double t, Path *path);

/* Every state of the path that has the given h, s or v. */
Outcome path_find(Path *path, Given given, Answers *answers);

double state_known(const State *state, Known what);

#endif
