/* What kind of slip turns a right figure into a printed one. */
#ifndef STEAMTAB_ANALYSIS_SLIPS_H
#define STEAMTAB_ANALYSIS_SLIPS_H

#include "analysis/printed.h"

/* The first six are in the order of the phrase proof.slips. */
typedef enum {
    UNEXPLAINED,
    TRANSPOSED,
    ONE_FIGURE,
    POINT_MOVED,
    SHIFTED,
    NO_FIGURE,
    FIGURE_DROPPED
} Slip;

/* How many decimals a cell is printed with. */
int cell_decimals(PrintedCell cell);

/* The right figure is known only to within `slack` units of its last place. */
Slip slip_diagnose(PrintedCell cell, double expected, int slack);

#endif
