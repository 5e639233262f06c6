/* From observations to the constants file of a vapor. */
#ifndef STEAMTAB_ANALYSIS_FIT_H
#define STEAMTAB_ANALYSIS_FIT_H

#include "analysis/observations.h"

/* Fits log p = a − b·αⁿ + c·βⁿ, and returns the constants file of a new vapor, with the residuals.
 */
bool observations_fit(Job *job, Observations *data, const char **file, const char **residuals);

#endif
