/* IF97's saturation line: one quadratic, equation (29), in β = p^¼ and a transformed temperature θ.
 * The release counts its coefficients from 1, and so does N() here. */
#include "models/if97/if97.h"
#include "models/water.h"

#include <math.h>

#define N(i) (((const If97 *)model->data)->region4[(i)-1])

/* Equation (30) solves a·β² + b·β + c = 0. */
typedef struct {
    double theta, a, b, beta;
} Quadratic;

static Quadratic solve_for_beta(const Model *model, double t)
{
    double theta = t + N(9) / (t - N(10));
    double a = theta * theta + N(1) * theta + N(2);
    double b = N(3) * theta * theta + N(4) * theta + N(5);
    double c = N(6) * theta * theta + N(7) * theta + N(8);
    return (Quadratic){theta, a, b, 2 * c / (sqrt(b * b - 4 * a * c) - b)};
}

double if97_saturation_pressure(const Model *model, double t)
{
    double beta = solve_for_beta(model, t).beta;
    /* The equation meets the critical pressure to eleven figures; the line ends on it exactly. */
    return t >= CRITICAL_T ? CRITICAL_P : fmin(beta * beta * beta * beta, CRITICAL_P);
}

double if97_saturation_slope(const Model *model, double t)
{
    Quadratic q = solve_for_beta(model, t);
    double by_theta = (2 * q.theta + N(1)) * q.beta * q.beta +
                      (2 * N(3) * q.theta + N(4)) * q.beta + 2 * N(6) * q.theta + N(7);
    double theta_rise = 1 - N(9) / ((t - N(10)) * (t - N(10)));
    return -4 * q.beta * q.beta * q.beta * by_theta / (2 * q.a * q.beta + q.b) * theta_rise;
}

/* Equation (31). */
double if97_saturation_temperature(const Model *model, double p)
{
    double beta = sqrt(sqrt(p));
    double e = beta * beta + N(3) * beta + N(6);
    double f = N(1) * beta * beta + N(4) * beta + N(7);
    double g = N(2) * beta * beta + N(5) * beta + N(8);
    double d = 2 * g / (-f - sqrt(f * f - 4 * e * g));
    return (N(10) + d - sqrt((N(10) - d) * (N(10) - d) - 4 * N(9))) / 2;
}
