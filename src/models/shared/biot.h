/* The pressure formula of Biot, Regnault and Peabody: log p = a − b·αⁿ + c·βⁿ, n = t − origin. */
#ifndef STEAMTAB_MODELS_SHARED_BIOT_H
#define STEAMTAB_MODELS_SHARED_BIOT_H

#include "models/constants.h"

typedef struct {
    double a, b, c, log_alpha, log_beta, origin;
} Biot;

/* Reads PREFIXa, PREFIXlog_b, PREFIXlog_c, PREFIXlog_alpha and PREFIXlog_beta. */
Biot biot_read(const Constants *constants, const char *prefix, double origin);

/* The common logarithm of p. Both t and p are in the units that the constants were made for. */
double biot_log_pressure(const Biot *formula, double t);

/* Returns p, and dp/dt in `slope`. */
double biot_pressure(const Biot *formula, double t, double *slope);

/* The formula through five pressures `step` apart. Fails where α and β would not be real, positive
 * and distinct. */
bool biot_through(const double pressures[5], double first, double step, Biot *formula);

#endif
