/* An isobar, cut into pieces on each of which u, h, s and v change one way only. */
#ifndef STEAMTAB_SOLVE_ISOBAR_H
#define STEAMTAB_SOLVE_ISOBAR_H

#include "solve/answers.h"

typedef enum { SMOOTH, STEP, WET, GAP } Link;

typedef struct {
    State state;
    Phase branch;
    Link next; /* how the isobar goes on to the following knot */
} Knot;

typedef struct {
    const Model *model;
    double p;
    bool boils;
    Saturation line; /* where the isobar crosses it */
    Knot knots[2 * MOST_SEAMS + 6];
    int count;
    bool failed;
} Isobar;

/* Lays the knots in rising order of temperature; out of range there are none. */
void isobar_lay(const Model *model, double p, Isobar *isobar);

/* Adds every state of the isobar that has the given u, h, s or v. */
void isobar_find(Isobar *isobar, Given given, Answers *answers);

#endif
