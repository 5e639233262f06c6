#include "analysis/least_squares.h"

#include <math.h>

typedef struct {
    const double *t, *p, *weights;
    int count;
    double origin, span;
    double *terms[3]; /* room for the two terms and log p at each observation */
} Observations;

/* Subtracts their weighted mean from the values, and returns it. */
static double take_mean(const Observations *data, double *values)
{
    double total = 0, mean = 0;
    for (int i = 0; i < data->count; i++)
        total += data->weights[i];
    for (int i = 0; i < data->count; i++)
        mean += data->weights[i] * values[i] / total;
    for (int i = 0; i < data->count; i++)
        values[i] -= mean;
    return mean;
}

/* Takes from `values` the multiple of `term` that is nearest to them, and returns the factor. */
static double take_share(const Observations *data, double *values, const double *term)
{
    int count = data->count;
    double along = 0, square = 0;
    for (int i = 0; i < count; i++) {
        along += data->weights[i] * values[i] * term[i];
        square += data->weights[i] * term[i] * term[i];
    }
    for (int i = 0; i < count; i++)
        values[i] -= along / square * term[i];
    return along / square;
}

/* With α and β fixed the fit is linear. The two terms are nearly parallel, so it is solved by Gram
 * and Schmidt's method, which does not square their likeness. `rates` are their logarithms times
 * the span. Returns the sum of squared residuals, infinite if the terms cannot be told apart. */
static double fit_linear(const Observations *data, const double rates[2], Biot *formula)
{
    double *const *x = data->terms, mean[3];
    for (int i = 0; i < data->count; i++) {
        double z = (data->t[i] - data->origin) / data->span;
        x[0][i] = -pow(10, rates[0] * z);
        x[1][i] = pow(10, rates[1] * z);
        x[2][i] = log10(data->p[i]);
    }
    for (int j = 0; j < 3; j++)
        mean[j] = take_mean(data, x[j]);
    double likeness = take_share(data, x[1], x[0]);
    double b = take_share(data, x[2], x[0]);
    double c = take_share(data, x[2], x[1]);
    b -= c * likeness;
    *formula = (Biot){mean[2] - b * mean[0] - c * mean[1],
                      b,
                      c,
                      rates[0] / data->span,
                      rates[1] / data->span,
                      data->origin};
    double squares = 0;
    for (int i = 0; i < data->count; i++)
        squares +=
            data->weights[i] * pow(biot_log_pressure(formula, data->t[i]) - log10(data->p[i]), 2);
    bool distinct = fabs(formula->b) + fabs(formula->c) < 1e4 && rates[0] < rates[1];
    bool moderate = fmax(-rates[0], rates[1]) < 6;
    return distinct && moderate ? squares : INFINITY;
}

/* The Gauss-Newton step in the two rates, from differences of the linear fit's residuals. */
static void gauss_newton(const Observations *data, const double rates[2], double step[2])
{
    const double h = 1e-5;
    Biot here, moved[2][2];
    (void)fit_linear(data, rates, &here);
    for (int rate = 0; rate < 2; rate++) {
        for (int up = 0; up < 2; up++) {
            double other[2] = {rates[0], rates[1]};
            other[rate] += up ? h : -h;
            (void)fit_linear(data, other, &moved[rate][up]);
        }
    }
    /* The normal equations: u and v are the slopes of log p by the two rates, and r the residual.
     */
    double uu = 0, uv = 0, vv = 0, ur = 0, vr = 0;
    for (int i = 0; i < data->count; i++) {
        double t = data->t[i], r = log10(data->p[i]) - biot_log_pressure(&here, t);
        double u =
            (biot_log_pressure(&moved[0][1], t) - biot_log_pressure(&moved[0][0], t)) / (2 * h);
        double v =
            (biot_log_pressure(&moved[1][1], t) - biot_log_pressure(&moved[1][0], t)) / (2 * h);
        double w = data->weights[i];
        uu += w * u * u;
        uv += w * u * v;
        vv += w * v * v;
        ur += w * u * r;
        vr += w * v * r;
    }
    step[0] = (ur * vv - vr * uv) / (uu * vv - uv * uv);
    step[1] = (vr * uu - ur * uv) / (uu * vv - uv * uv);
}

/* Takes steps, each halved until it gains, and returns the least sum of squares that is reached. */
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
                squares = trial_squares;
                *formula = other;
                rates[0] = trial[0];
                rates[1] = trial[1];
                break;
            }
        }
    }
    return squares;
}

bool biot_fit(Job *job, const double *t, const double *p, const double *weights, int count,
              Biot *formula)
{
    /* The sum of squares has several valleys, so the descent starts from each likely one. */
    static const double STARTS[][2] = {{-0.3, 0.7}, {-0.3, 0.1}, {-1, -0.2},   {-2.5, -0.3},
                                       {-0.4, 2.5}, {-1, 1},     {-0.5, -0.1}, {-0.1, 0.4}};
    double low = t[0], high = t[0], best = INFINITY;
    for (int i = 1; i < count; i++) {
        low = fmin(low, t[i]);
        high = fmax(high, t[i]);
    }
    Observations data = {
        t,
        p,
        weights,
        count,
        low,
        high - low,
        {NEW(job, double, count), NEW(job, double, count), NEW(job, double, count)}};
    for (int i = 0; i < COUNT(STARTS); i++) {
        Biot trial;
        double rates[2] = {STARTS[i][0], STARTS[i][1]};
        double squares = descend(&data, rates, &trial);
        if (squares < best) {
            best = squares;
            *formula = trial;
        }
    }
    return isfinite(best);
}
