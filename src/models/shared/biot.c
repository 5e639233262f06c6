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

typedef struct {
    const double *t, *p;
    int count;
    double origin, span;
} Observations;

/* With α and β fixed the fit is linear. `rates` are their logarithms times the span. Returns the
 * sum of squared residuals, infinite if the terms cannot be told apart. */
static double fit_linear(const Observations *data, const double rates[2], Biot *formula)
{
    long double mean[3] = {0}, moment[2][3] = {{0}};
    for (int i = 0; i < data->count; i++) {
        double z = (data->t[i] - data->origin) / data->span;
        long double x[3] = {-pow(10, rates[0] * z), pow(10, rates[1] * z), log10(data->p[i])};
        for (int j = 0; j < 3; j++) {
            mean[j] += x[j] / data->count;
            moment[0][j] += x[0] * x[j] / data->count;
            moment[1][j] += x[1] * x[j] / data->count;
        }
    }
    for (int j = 0; j < 6; j++)
        moment[j / 3][j % 3] -= mean[j / 3] * mean[j % 3];
    long double determinant = moment[0][0] * moment[1][1] - moment[0][1] * moment[0][1];
    long double b = (moment[0][2] * moment[1][1] - moment[1][2] * moment[0][1]) / determinant;
    long double c = (moment[1][2] * moment[0][0] - moment[0][2] * moment[0][1]) / determinant;
    *formula = (Biot){(double)(mean[2] - b * mean[0] - c * mean[1]),
                      (double)b,
                      (double)c,
                      rates[0] / data->span,
                      rates[1] / data->span,
                      data->origin};
    double squares = 0;
    for (int i = 0; i < data->count; i++)
        squares += pow(biot_log_pressure(formula, data->t[i]) - log10(data->p[i]), 2);
    return fabs(formula->b) + fabs(formula->c) < 1e4 && rates[0] < rates[1] &&
                   fmax(-rates[0], rates[1]) < 6
               ? squares
               : INFINITY;
}

/* The Gauss-Newton step in the two rates, from differences of the linear fit's residuals. */
static void gauss_newton(const Observations *data, const double rates[2], double step[2])
{
    const double h = 1e-5;
    Biot here, moved[2][2];
    (void)fit_linear(data, rates, &here);
    for (int j = 0; j < 4; j++) {
        double other[2] = {rates[0], rates[1]};
        other[j / 2] += j % 2 ? h : -h;
        (void)fit_linear(data, other, &moved[j / 2][j % 2]);
    }
    double uu = 0, uv = 0, vv = 0, ur = 0, vr = 0;
    for (int i = 0; i < data->count; i++) {
        double t = data->t[i], r = log10(data->p[i]) - biot_log_pressure(&here, t);
        double u =
            (biot_log_pressure(&moved[0][1], t) - biot_log_pressure(&moved[0][0], t)) / (2 * h);
        double v =
            (biot_log_pressure(&moved[1][1], t) - biot_log_pressure(&moved[1][0], t)) / (2 * h);
        uu += u * u, uv += u * v, vv += v * v, ur += u * r, vr += v * r;
    }
    step[0] = (ur * vv - vr * uv) / (uu * vv - uv * uv);
    step[1] = (vr * uu - ur * uv) / (uu * vv - uv * uv);
}

static double descend(const Observations *data, double rates[2], Biot *formula)
{
    double squares = fit_linear(data, rates, formula);
    for (int round = 0, halvings = 0; round < 100 && halvings < 20; round++) {
        double step[2];
        gauss_newton(data, rates, step);
        for (halvings = 0; halvings < 20; halvings++) {
            double trial[2] = {rates[0] + ldexp(step[0], -halvings),
                               rates[1] + ldexp(step[1], -halvings)};
            Biot other;
            double trial_squares = fit_linear(data, trial, &other);
            if (trial_squares < squares) {
                squares = trial_squares, *formula = other, rates[0] = trial[0], rates[1] = trial[1];
                break;
            }
        }
    }
    return squares;
}

bool biot_fit(const double *t, const double *p, int count, Biot *formula)
{
    /* The sum of squares has several valleys, so the descent starts from each likely one. */
    static const double STARTS[][2] = {{-0.3, 0.7}, {-0.3, 0.1}, {-1, -0.2},   {-2.5, -0.3},
                                       {-0.4, 2.5}, {-1, 1},     {-0.5, -0.1}, {-0.1, 0.4}};
    double low = t[0], high = t[0], best = INFINITY;
    for (int i = 1; i < count; i++) {
        low = fmin(low, t[i]);
        high = fmax(high, t[i]);
    }
    Observations data = {t, p, count, low, high - low};
    for (int i = 0; i < COUNT(STARTS); i++) {
        Biot trial;
        double rates[2] = {STARTS[i][0], STARTS[i][1]}, squares = descend(&data, rates, &trial);
        if (squares < best) {
            best = squares;
            *formula = trial;
        }
    }
    return isfinite(best);
}
