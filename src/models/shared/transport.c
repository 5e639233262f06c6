#include "models/shared/transport.h"

#include "base/number.h"
#include "base/text.h"
#include "models/shared/transport_coefficients.h"
#include "models/water.h"

#include <math.h>

static void declare_sum(Job *job, Constants *constants, const char *name, const char *series,
                        const TransportTerm *terms, double *n, int count)
{
    for (int k = 0; k < count; k++) {
        const char *index = terms[k].j < 0 ? text_format(job, "%d", terms[k].i)
                                           : text_format(job, "%d%d", terms[k].i, terms[k].j);
        Constant constant = {.name = text_format(job, "%s%s", name, index),
                             .series = series,
                             .topic = TOPIC_TRANSPORT};
        constants_declare(job, constants, constant, &n[k], terms[k].n);
    }
}

void transport_declare(Job *job, Constants *constants, Transport *transport, bool industrial)
{
    declare_sum(job, constants, "viscosity_H", "dilute_viscosity", DILUTE_VISCOSITY,
                transport->dilute_viscosity, COUNT(DILUTE_VISCOSITY));
    declare_sum(job, constants, "viscosity_H", "dense_viscosity", DENSE_VISCOSITY,
                transport->dense_viscosity, COUNT(DENSE_VISCOSITY));
    declare_sum(job, constants, "conductivity_L", "dilute_conductivity", DILUTE_CONDUCTIVITY,
                transport->dilute_conductivity, COUNT(DILUTE_CONDUCTIVITY));
    declare_sum(job, constants, "conductivity_L", "dense_conductivity", DENSE_CONDUCTIVITY,
                transport->dense_conductivity, COUNT(DENSE_CONDUCTIVITY));
    if (industrial)
        declare_sum(job, constants, "conductivity_A", "reference", REFERENCE, transport->reference,
                    COUNT(REFERENCE));
    const struct {
        const char *name, *symbol, *unit;
        double *target, value;
    } scalars[] = {
        {"critical_xi0", "ξ_0", "nm", &transport->xi0, 0.13},
        {"critical_Gamma0", "Γ_0", "", &transport->gamma0, 0.06},
        {"critical_nu", "ν", "", &transport->nu, 0.630},
        {"critical_gamma", "γ", "", &transport->gamma, 1.239},
        {"conductivity_Lambda", "Λ", "", &transport->amplitude, 177.8514},
        {"conductivity_qD", "1/q_D", "nm", &transport->conductivity_length, 0.40},
        {"conductivity_R", "R", "kJ/(kg·K)", &transport->gas, 0.46151805},
        {"tension_B", "B", "mN/m", &transport->tension_b, 235.8},
        {"tension_correction", "b", "", &transport->tension_slope, -0.625},
        {"tension_mu", "μ", "", &transport->tension_mu, 1.256},
        /* The industrial form has no critical enhancement of viscosity, so these three come last.
         */
        {"viscosity_x", "x", "", &transport->viscosity_exponent, 0.068},
        {"viscosity_qC", "1/q_C", "nm", &transport->qc_length, 1.9},
        {"viscosity_qD", "1/q_{D,η}", "nm", &transport->qd_length, 1.1},
    };
    for (int i = 0; i < COUNT(scalars) - (industrial ? 3 : 0); i++) {
        Constant constant = {.name = scalars[i].name,
                             .symbol = scalars[i].symbol,
                             .unit = scalars[i].unit,
                             .topic = TOPIC_TRANSPORT};
        constants_declare(job, constants, constant, scalars[i].target, scalars[i].value);
    }
}

/* Each row is a pressure and the highest temperature up to that pressure. */
static bool covers(const double limits[][2], double p, double t)
{
    int row = 0;
    while (limits[row][0] < 1000 && p > limits[row][0])
        row++;
    return t >= COLDEST_TRANSPORT && t <= limits[row][1];
}

bool viscosity_covers(double p, double t)
{
    static const double LIMITS[][2] = {
        {300, 1173.15}, {350, 873.15}, {500, 433.15}, {1000, 373.15}};
    return covers(LIMITS, p, t);
}

bool conductivity_covers(double p, double t)
{
    static const double LIMITS[][2] = {
        {100, 1173.15}, {250, 874}, {687, 573}, {785, 403}, {1000, 348}};
    return covers(LIMITS, p, t);
}

static double polynomial(const double *n, int count, double x)
{
    double sum = 0;
    while (count--)
        sum = sum * x + n[count];
    return sum;
}

/* The factor for finite density has one shape in both releases. */
static double dense_factor(const TransportTerm *terms, const double *n, int count, double t,
                           double rho)
{
    double cold[7] = {1}, dense[7] = {1}, sum = 0;
    for (int i = 1; i < 7; i++) {
        cold[i] = cold[i - 1] * (1 / t - 1);
        dense[i] = dense[i - 1] * (rho - 1);
    }
    for (int k = 0; k < count; k++)
        sum += n[k] * cold[terms[k].i] * dense[terms[k].j];
    return exp(rho * sum);
}

/* The function Y of R12-08, equations (15) to (19); `xi` in nm. */
static double viscosity_crossover(const Transport *transport, double xi)
{
    double c = xi / transport->qc_length, d = xi / transport->qd_length;
    if (xi <= 0.3817016416)
        return c * pow(d, 5) * (1 - c + c * c - 765.0 / 504 * d * d) / 5;
    double psi = atan(d);
    double w = sqrt(fabs((c - 1) / (c + 1))) * tan(psi / 2);
    double l = c > 1 ? log((1 + w) / (1 - w)) : 2 * atan(w);
    return sin(3 * psi) / 12 - sin(2 * psi) / (4 * c) + (1 - 1.25 * c * c) * sin(psi) / (c * c) -
           ((1 - 1.5 * c * c) * psi - pow(fabs(c * c - 1), 1.5) * l) / (c * c * c);
}

/* The function Z of R15-11, equation (19). */
static double conductivity_crossover(double y, double ratio, double rho)
{
    if (y < 1.2e-7)
        return 0;
    return 2 / (PI * y) *
           ((1 - 1 / ratio) * atan(y) + y / ratio + expm1(-1 / (1 / y + y * y / (3 * rho * rho))));
}

/* `reference` is the reduced drho/dp at REFERENCE_T. Viscosities are in µPa·s until the end. */
static void add_transport(const Transport *transport, double reference, bool enhance_viscosity,
                          State *state)
{
    double t = state->t / CRITICAL_T, rho = 1 / (state->v * CRITICAL_RHO);
    double excess = rho * (state->density_slope * CRITICAL_P / CRITICAL_RHO - reference * 1.5 / t);
    double xi = excess < 0 ? 0
                           : transport->xi0 *
                                 pow(excess / transport->gamma0, transport->nu / transport->gamma);
    double viscosity =
        100 * sqrt(t) / polynomial(transport->dilute_viscosity, COUNT(DILUTE_VISCOSITY), 1 / t) *
        dense_factor(DENSE_VISCOSITY, transport->dense_viscosity, COUNT(DENSE_VISCOSITY), t, rho);
    if (enhance_viscosity)
        viscosity *= exp(transport->viscosity_exponent * viscosity_crossover(transport, xi));
    double background =
        sqrt(t) / polynomial(transport->dilute_conductivity, COUNT(DILUTE_CONDUCTIVITY), 1 / t) *
        dense_factor(DENSE_CONDUCTIVITY, transport->dense_conductivity, COUNT(DENSE_CONDUCTIVITY),
                     t, rho);
    double enhancement =
        transport->amplitude * rho * state->cp / transport->gas * t / viscosity *
        conductivity_crossover(xi / transport->conductivity_length, state->cp / state->cv, rho);
    state->viscosity = viscosity_covers(state->p, state->t) ? 1e-6 * viscosity : NAN;
    state->conductivity =
        conductivity_covers(state->p, state->t) ? 1e-3 * (background + enhancement) : NAN;
    state->kinematic_viscosity = state->viscosity * state->v;
    state->prandtl = 1e3 * state->viscosity * state->cp / state->conductivity;
}

void transport_industrial(const Transport *transport, State *state)
{
    static const double DENSITY_STEPS[] = {0.310559006, 0.776397516, 1.242236025, 1.863354037};
    double rho = 1 / (state->v * CRITICAL_RHO);
    const double *n = transport->reference;
    for (int i = 0; i < COUNT(DENSITY_STEPS) && rho > DENSITY_STEPS[i]; i++)
        n += 6;
    add_transport(transport, 1 / polynomial(n, 6, rho), false, state);
}

void transport_scientific(const Transport *transport, double reference_slope, State *state)
{
    add_transport(transport, reference_slope * CRITICAL_P / CRITICAL_RHO, true, state);
}

double surface_tension(const Transport *transport, double t)
{
    double tau = fmax(1 - t / CRITICAL_T, 0);
    return 1e-3 * transport->tension_b * pow(tau, transport->tension_mu) *
           (1 + transport->tension_slope * tau);
}
