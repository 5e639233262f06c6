/* From observations to the constants file of a vapor. */
#ifndef STEAMTAB_ANALYSIS_FIT_H
#define STEAMTAB_ANALYSIS_FIT_H

#include "analysis/observations.h"

/* Fits log p = a − b·αⁿ + c·βⁿ, and sorts the observations by temperature. `*file` is the text
 * of a constants file for the new vapor, and `*residuals` the comment lines in it that list the
 * misfit. Fails, naming the likeliest misprint, if no rising curve fits. */
bool observations_fit(Job *job, Observations *data, const char **file, const char **residuals);

#endif
