/* Observed temperatures and pressures, from CSV as spreadsheets save it. */
#ifndef STEAMTAB_ANALYSIS_OBSERVATIONS_H
#define STEAMTAB_ANALYSIS_OBSERVATIONS_H

#include "base/records.h"
#include "book/settings.h"

typedef struct {
    double t, p;     /* K and MPa */
    double rounding; /* half a unit in the last place of p, as a share of it */
    int line;
} Observation;

typedef struct {
    const char *path;
    LIST(Observation) points;
    Unit t_unit, p_unit;
} Observations;

bool observations_read(Job *job, Stream stream, const Conditions *conditions,
                       Observations *observations);

#endif
