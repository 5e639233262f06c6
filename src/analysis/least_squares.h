/* The formula of Biot that is nearest in log p to a set of observations. */
#ifndef STEAMTAB_ANALYSIS_LEAST_SQUARES_H
#define STEAMTAB_ANALYSIS_LEAST_SQUARES_H

#include "models/shared/biot.h"

/* `count` is at least five. Each squared residual is taken `weights` times. */
bool biot_fit(Job *job, const double *t, const double *p, const double *weights, int count,
              Biot *formula);

#endif
