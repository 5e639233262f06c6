/* Observed temperatures and pressures, from a file of readings. */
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

/* `flags` may have `given` and `sheet`. Sums and footers are passed over, with a note. Fails on any
 * other row that has not both figures, and beyond 10,000. */
bool observations_read(Job *job, Stream stream, const Section *flags, const Conditions *conditions,
                       Observations *observations);

#endif
