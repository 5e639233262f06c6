/* Observed temperatures and pressures, from CSV as spreadsheets save it. */
#ifndef STEAMTAB_ANALYSIS_OBSERVATIONS_H
#define STEAMTAB_ANALYSIS_OBSERVATIONS_H

#include "units/units.h"

typedef struct {
    LIST(double) t, p; /* K and MPa */
    LIST(int) lines;
    Unit t_unit, p_unit;
} Observations;

bool observations_parse(Job *job, const char *path, const char *text, double barometer,
                        Observations *observations);

#endif
