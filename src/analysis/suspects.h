/* The cells of a printed table that look like slips. Each column is judged by itself. */
#ifndef STEAMTAB_ANALYSIS_SUSPECTS_H
#define STEAMTAB_ANALYSIS_SUSPECTS_H

#include "analysis/slips.h"

/* How the cells of a column were judged. */
typedef enum {
    NOT_JUDGED, /* it is an argument, the model lacks it, or it is wholly wrong */
    BY_MODEL,
    BY_OWN_SCATTER, /* it has more places than it is good for */
    BY_SMOOTHNESS
} Judgement;

typedef struct {
    int row, column;
    Slip slip;
    double expected;   /* the model's value; BY_SMOOTHNESS, with what its neighbors differ by */
    bool in_whole_row; /* every figure of its state is suspect, so the argument is the likelier slip
                        */
} Suspect;

typedef struct {
    LIST(Suspect) suspects; /* in the order of the file */
    Judgement judgements[MOST_PROOFED_COLUMNS];
    int unjudged[MOST_PROOFED_COLUMNS]; /* how many figures of each column are not proofed */
} Findings;

/* `values` are those of the best model, which `fits` or is only the nearest. A column that is out
 * as a whole, and has no fault yet, is given an unexplained one. */
Findings suspects_find(Job *job, Printed *printed, const double *values, bool fits);

#endif
