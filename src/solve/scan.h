/* Finds every state with a given property along a line of states, which may turn back, step where
 * formulas meet, and leave the model's range. */
#ifndef STEAMTAB_SOLVE_SCAN_H
#define STEAMTAB_SOLVE_SCAN_H

#include "solve/answers.h"

/* A place on the line. Two probes of one `piece` lie on one smooth stretch, as far as is known. */
typedef struct {
    double at;
    int piece;    /* negative where there is no state */
    double miss;  /* of what is given; or, where there is no state, how far off one is */
    bool stepped; /* the state is taken across a step */
    State state;
} Probe;

typedef struct Scan {
    /* Sets the probe's piece, and its state or else its miss. */
    void (*probe)(const struct Scan *scan, Probe *probe);
    const Model *model;
    Given fixed; /* what makes the line */
    Given given;
    int sense; /* 1 or -1 if, but for steps, what is given only rises or only falls; else 0 */
    void *context;
    Answers *answers;
} Scan;

enum { MOST_SAMPLES = 96 };

/* Rising places, so close that the line turns at most once between three of them. */
typedef struct {
    double at[MOST_SAMPLES];
    int count;
} Samples;

/* Puts a place in its order. */
void samples_add(Samples *samples, double at);

/* Probes the line at the samples, closes on every crossing, and adds those states to the scan's
 * answers. */
void scan_run(const Scan *scan, const Samples *samples);

#endif
