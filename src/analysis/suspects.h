/* The cells of a printed table that look like slips. */
#ifndef STEAMTAB_ANALYSIS_SUSPECTS_H
#define STEAMTAB_ANALYSIS_SUSPECTS_H

#include "analysis/ranking.h"

typedef enum { UNEXPLAINED, TRANSPOSED, ONE_FIGURE, POINT_MOVED, SHIFTED, NO_FIGURE } Slip;

typedef struct {
    int row, column;
    Slip slip;
    double expected; /* the model's value, with what its neighbors differ by if the model does not
                        fit */
    int decimals;
} Suspect;

typedef LIST(Suspect) Suspects;

/* In the order of the file. */
Suspects suspects_find(Job *job, const Printed *printed, const Ranking *ranking);

#endif
