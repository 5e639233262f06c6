/* The formula of Biot that is nearest in log p to a set of observations. */
#ifndef STEAMTAB_ANALYSIS_LEAST_SQUARES_H
#define STEAMTAB_ANALYSIS_LEAST_SQUARES_H

#include "models/shared/biot.h"

/* `t` is in °C and `p` in mm of mercury, and `count` is at least five. Each squared residual is
 * multiplied by its weight. Returns false, without failing the job, if no formula is found. */
bool biot_fit(Job *job, const double *t, const double *p, const double *weights, int count,
              Biot *formula);

#endif
