/* Ice Ih (IAPWS R10-06), the sublimation and melting lines (R14-08), and the ice-vapor table. */
#include "base/roots.h"
#include "base/text.h"
#include "models/iapws95/iapws95.h"
#include "models/water.h"

#include <complex.h>
#include <math.h>

void ice_declare(Job *job, Constants *constants, Ice *ice)
{
    // clang-format off
    const struct { const char *name; double *target, value; } rows[] = {
        {"ice_g00",    &ice->g0[0],    -0.632020233335886e6},
        {"ice_g01",    &ice->g0[1],     0.655022213658955},
        {"ice_g02",    &ice->g0[2],    -0.189369929326131e-7},
        {"ice_g03",    &ice->g0[3],     0.339746123271053e-14},
        {"ice_g04",    &ice->g0[4],    -0.556464869058991e-21},
        {"ice_s0",     &ice->s0,       -0.332733756492168e4},
        {"ice_t1_re",  &ice->t1[0],     0.368017112855051e-1},
        {"ice_t1_im",  &ice->t1[1],     0.510878114959572e-1},
        {"ice_r1_re",  &ice->r1[0],     0.447050716285388e2},
        {"ice_r1_im",  &ice->r1[1],     0.656876847463481e2},
        {"ice_t2_re",  &ice->t2[0],     0.337315741065416},
        {"ice_t2_im",  &ice->t2[1],     0.335449415919309},
        {"ice_r20_re", &ice->r2[0][0], -0.725974574329220e2},
        {"ice_r20_im", &ice->r2[0][1], -0.781008427112870e2},
        {"ice_r21_re", &ice->r2[1][0], -0.557107698030123e-4},
        {"ice_r21_im", &ice->r2[1][1],  0.464578634580806e-4},
        {"ice_r22_re", &ice->r2[2][0],  0.234801409215913e-10},
        {"ice_r22_im", &ice->r2[2][1], -0.285651142904972e-10},
        {"sublimation_a1", &ice->a[0], -0.212144006e2},
        {"sublimation_a2", &ice->a[1],  0.273203819e2},
        {"sublimation_a3", &ice->a[2], -0.610598130e1},
        {"sublimation_b1", &ice->b[0],  0.333333333e-2},
        {"sublimation_b2", &ice->b[1],  0.120666667e1},
        {"sublimation_b3", &ice->b[2],  0.170333333e1},
    };
    // clang-format on
    for (int i = 0; i < COUNT(rows); i++) {
        const char *series = text_starts(rows[i].name, "ice") ? "ice" : "sublimation";
        constants_declare(job, constants,
                          (Constant){.name = rows[i].name, .series = series, .topic = TOPIC_ICE},
                          rows[i].target, rows[i].value);
    }
}

static double complex joined(const double parts[2])
{
    return parts[0] + parts[1] * I;
}

/* The factor of r_k in equation (1) of R10-06, and its first two derivatives by τ. */
static void mode(double complex t, double tau, double complex factor[3])
{
    factor[0] =
        (t - tau) * clog(t - tau) + (t + tau) * clog(t + tau) - 2 * t * clog(t) - tau * tau / t;
    factor[1] = clog(t + tau) - clog(t - tau) - 2 * tau / t;
    factor[2] = 1 / (t - tau) + 1 / (t + tau) - 2 / t;
}

void ice_state(const Ice *ice, State *state)
{
    double tau = state->t / TRIPLE_T, pi = (state->p - STANDARD_ATMOSPHERE) / TRIPLE_P;
    double g0 = 0, g0_slope = 0;
    for (int k = 4; k >= 0; k--) {
        g0_slope = g0_slope * pi + g0;
        g0 = g0 * pi + ice->g0[k];
    }
    double complex first[3], second[3], r1 = joined(ice->r1);
    double complex r2 = joined(ice->r2[0]) + pi * (joined(ice->r2[1]) + pi * joined(ice->r2[2]));
    double complex r2_slope = joined(ice->r2[1]) + 2 * pi * joined(ice->r2[2]);
    mode(joined(ice->t1), tau, first);
    mode(joined(ice->t2), tau, second);
    double g = g0 - ice->s0 * state->t + TRIPLE_T * creal(r1 * first[0] + r2 * second[0]);
    state->v = (g0_slope + TRIPLE_T * creal(r2_slope * second[0])) / (1e6 * TRIPLE_P);
    state->s = 1e-3 * (ice->s0 - creal(r1 * first[1] + r2 * second[1]));
    state->h = 1e-3 * g + state->t * state->s;
    state->u = state->h - 1e3 * state->p * state->v;
    state->cp = -1e-3 * tau * creal(r1 * first[2] + r2 * second[2]);
}

/* ln(p/p_t) on the sublimation line, and its slope in K⁻¹. */
static double log_sublimation(const Ice *ice, double t, double *slope)
{
    double sum = 0;
    *slope = 0;
    for (int k = 0; k < 3; k++) {
        double term = ice->a[k] * pow(t / TRIPLE_T, ice->b[k] - 1);
        sum += term;
        *slope += term * (ice->b[k] - 1) / t;
    }
    return sum;
}

typedef struct {
    const Ice *ice;
    double p;
} Sought;

static double sublimation_excess(double t, void *context)
{
    const Sought *sought = context;
    double slope;
    return log_sublimation(sought->ice, t, &slope) - log(sought->p / TRIPLE_P);
}

static double melting_excess(double t, void *context)
{
    double theta = t / TRIPLE_T;
    return TRIPLE_P *
               (1 + 0.119539337e7 * (1 - pow(theta, 3)) + 0.808183159e5 * (1 - pow(theta, 25.75)) +
                0.333826860e4 * (1 - pow(theta, 103.75))) -
           ((const Sought *)context)->p;
}

double ice_boundary(const Ice *ice, double p)
{
    /* Ices III, V and VI melt at p = p*·(1 − a·(1 − (T/T*)^b)), each from its own T* and p*. */
    static const struct {
        double t, p, a, b;
    } DENSE[] = {{273.31, 632.4, 1.07476, 4.6},
                 {256.164, 350.1, 1.18721, 8},
                 {251.165, 208.566, 0.299948, 60}};
    for (int i = 0; i < COUNT(DENSE); i++)
        if (p >= DENSE[i].p)
            return DENSE[i].t * pow(1 + (p / DENSE[i].p - 1) / DENSE[i].a, 1 / DENSE[i].b);
    Sought sought = {ice, p};
    if (p >= TRIPLE_P)
        return solve_between(melting_excess, &sought, 250, TRIPLE_T);
    return fmax(solve_between(sublimation_excess, &sought, COLDEST_VAPOR, TRIPLE_T + 1),
                COLDEST_VAPOR);
}

static double sublimation_pressure(const Model *model, double t)
{
    double slope;
    return TRIPLE_P * exp(log_sublimation(&((const Iapws95 *)model->data)->ice, t, &slope));
}

static bool sublimation(const Model *model, Detail detail, Saturation *line)
{
    const Iapws95 *water = model->data;
    double slope, p = TRIPLE_P * exp(log_sublimation(&water->ice, line->t, &slope));
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = p;
    line->dpdt = slope * line->p;
    ice_state(&water->ice, &line->liquid);
    return model->companion->formulation->states(
        model->companion, VAPOR, detail == BASIC ? BASIC : DERIVATIVES, &line->vapor, 1);
}

void ice_sublimate(Model *model)
{
    static const Formulation ICE = {
        .name = "ice", .saturation_pressure = sublimation_pressure, .saturation = sublimation};
    model->formulation = &ICE;
    model->line = (Range){COLDEST_VAPOR, TRIPLE_T};
    model->line_p =
        (Range){sublimation_pressure(model, COLDEST_VAPOR), sublimation_pressure(model, TRIPLE_T)};
}
