#include "models/shared/biot.h"
#include "base/number.h"

#include <math.h>

Biot biot_read(const Constants *constants, const char *prefix, double origin)
{
    return (Biot){constant_value(constants, prefix, "a"),
                  pow(10, constant_value(constants, prefix, "log_b")),
                  pow(10, constant_value(constants, prefix, "log_c")),
                  constant_value(constants, prefix, "log_alpha"),
                  constant_value(constants, prefix, "log_beta"),
                  origin};
}

double biot_log_pressure(const Biot *formula, double t)
{
    double n = t - formula->origin;
    return formula->a - formula->b * pow(10, n * formula->log_alpha) +
           formula->c * pow(10, n * formula->log_beta);
}

double biot_pressure(const Biot *formula, double t, double *slope)
{
    double n = t - formula->origin, p = pow(10, biot_log_pressure(formula, t));
    *slope = p * LN_10 * LN_10 *
             (formula->c * formula->log_beta * pow(10, n * formula->log_beta) -
              formula->b * formula->log_alpha * pow(10, n * formula->log_alpha));
    return p;
}

/* The first differences of log p obey d[k+2] = S·d[k+1] − P·d[k], and α and β, raised to the step,
 * are the roots of x² − S·x + P. */
bool biot_through(const double pressures[5], double first, double step, Biot *formula)
{
    double d[4];
    for (int k = 0; k < 4; k++)
        d[k] = log10(pressures[k + 1] / pressures[k]);
    double determinant = d[1] * d[1] - d[0] * d[2];
    double sum = (d[1] * d[2] - d[0] * d[3]) / determinant,
           product = (d[2] * d[2] - d[1] * d[3]) / determinant;
    double root = sqrt(sum * sum - 4 * product);
    double alpha = (sum - root) / 2, beta = (sum + root) / 2;
    double b = (d[1] - beta * d[0]) / ((beta - alpha) * (alpha - 1));
    double c = (d[1] - alpha * d[0]) / ((beta - alpha) * (beta - 1));
    *formula =
        (Biot){log10(pressures[0]) + b - c, b, c, log10(alpha) / step, log10(beta) / step, first};
    return isfinite(formula->a + formula->log_alpha + formula->log_beta) && fabs(b) + fabs(c) < 1e6;
}
