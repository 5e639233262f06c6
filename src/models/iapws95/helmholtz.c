/* The Helmholtz energy of IAPWS-95: equations (5) and (6) of the release. */
#include "models/iapws95/iapws95.h"
#include "models/water.h"

#include <math.h>

enum { HIGHEST_D = 15, HIGHEST_T = 50, HIGHEST_C = 6 };

void iapws95_isotherm(const Iapws95 *water, double t, Isotherm95 *isotherm)
{
    double tau = CRITICAL_T / t, power[HIGHEST_T + 1] = {1, tau};
    for (int j = 2; j <= HIGHEST_T; j++)
        power[j] = power[j / 2] * power[j - j / 2];
    isotherm->water = water;
    isotherm->t = t;
    isotherm->tau = tau;
    for (int k = 0; k < COUNT(POWER95); k++) {
        double exponent = POWER95[k].t;
        isotherm->power[k] =
            water->power[k] * (exponent >= 1 ? power[(int)exponent] : pow(tau, exponent));
    }
    for (int k = 0; k < COUNT(GAUSSIAN95); k++) {
        const GaussianTerm *term = &GAUSSIAN95[k];
        isotherm->gaussian[k] = water->gaussian[k] * power[term->t] *
                                exp(-term->beta * (tau - term->gamma) * (tau - term->gamma));
    }
}

/* Adds a term from the scaled derivatives of its logarithm, held in `ln` (whose f is the term). */
static inline void add_term(Potential *sum, Potential ln)
{
    sum->f += ln.f;
    sum->x += ln.f * ln.x;
    sum->t += ln.f * ln.t;
    sum->xx += ln.f * (ln.x * ln.x + ln.xx);
    sum->xt += ln.f * (ln.x * ln.t + ln.xt);
    sum->tt += ln.f * (ln.t * ln.t + ln.tt);
}

/* n·Δ^b·δ·ψ. It vanishes at the critical point, with every derivative but that twice by τ. */
static void add_critical_term(Potential *sum, const CriticalTerm *term, double n, double delta,
                              double tau)
{
    double d = delta - 1, d2 = d * d, e = tau - 1;
    double fall = term->big_c * d2 + term->big_d * e * e;
    if (fall > 70)
        return;
    double m = 1 / term->beta;
    double bend = term->big_a * pow(d2, m / 2 - 1), wall = term->big_b * pow(d2, term->a - 1);
    double theta = bend * d2 - e, distance = theta * theta + wall * d2;
    if (distance == 0)
        return;
    /* The derivatives of Δ, each over Δ. */
    double by_d = 2 * d * (theta * m * bend + term->a * wall) / distance;
    double by_dd = 2 *
                   (m * m * bend * bend * d2 + theta * m * (m - 1) * bend +
                    term->a * (2 * term->a - 1) * wall) /
                   distance;
    double by_t = -2 * theta / distance, by_tt = 2 / distance, by_dt = -2 * m * bend * d / distance;
    add_term(sum, (Potential){
                      .f = n * pow(distance, term->b) * delta * exp(-fall),
                      .x = 1 + delta * (term->b * by_d - 2 * term->big_c * d),
                      .t = tau * (term->b * by_t - 2 * term->big_d * e),
                      .xx = delta * delta * (term->b * (by_dd - by_d * by_d) - 2 * term->big_c) - 1,
                      .xt = delta * tau * term->b * (by_dt - by_d * by_t),
                      .tt = tau * tau * (term->b * (by_tt - by_t * by_t) - 2 * term->big_d)});
}

Potential iapws95_residual(const Isotherm95 *isotherm, double delta)
{
    double tau = isotherm->tau, power[HIGHEST_D + 1] = {1, delta}, decay[HIGHEST_C + 1] = {1};
    for (int i = 2; i <= HIGHEST_D; i++)
        power[i] = power[i / 2] * power[i - i / 2];
    for (int c = 1; c <= HIGHEST_C; c++)
        decay[c] = exp(-power[c]);
    Potential sum = {0};
    for (int k = 0; k < COUNT(POWER95); k++) {
        int c = POWER95[k].c, d = POWER95[k].d;
        double t = POWER95[k].t, steep = c * power[c];
        add_term(&sum, (Potential){isotherm->power[k] * power[d] * decay[c], d - steep, t,
                                   -d - (c - 1) * steep, 0, -t});
    }
    for (int k = 0; k < COUNT(GAUSSIAN95); k++) {
        const GaussianTerm *term = &GAUSSIAN95[k];
        double off = delta - term->epsilon;
        add_term(&sum, (Potential){.f = isotherm->gaussian[k] * power[term->d] *
                                        exp(-term->alpha * off * off),
                                   .x = term->d - 2 * term->alpha * delta * off,
                                   .t = term->t - 2 * term->beta * tau * (tau - term->gamma),
                                   .xx = -term->d - 2 * term->alpha * delta * delta,
                                   .tt = -term->t - 2 * term->beta * tau * tau});
    }
    for (int k = 0; k < COUNT(CRITICAL95); k++)
        add_critical_term(&sum, &CRITICAL95[k], isotherm->water->critical[k], delta, tau);
    return sum;
}

static void add_ideal_part(Potential *f, const Iapws95 *water, double delta, double tau)
{
    const double *n = water->ideal;
    f->f += log(delta) + n[0] + n[1] * tau + n[2] * log(tau);
    f->x += 1;
    f->xx -= 1;
    f->t += n[1] * tau + n[2];
    f->tt -= n[2];
    for (int k = 3; k < COUNT(IDEAL95); k++) {
        double z = water->ideal_gamma[k] * tau, decay = exp(-z);
        f->f += n[k] * log1p(-decay);
        f->t += n[k] * z * decay / (1 - decay);
        f->tt -= n[k] * z * z * decay / ((1 - decay) * (1 - decay));
    }
}

void iapws95_state(const Isotherm95 *isotherm, double delta, Detail detail, State *state)
{
    const Iapws95 *water = isotherm->water;
    Potential residual = iapws95_residual(isotherm, delta), f = residual;
    add_ideal_part(&f, water, delta, isotherm->tau);
    state->rho = delta * CRITICAL_RHO;
    if (isnan(state->p))
        state->p = 1e-3 * state->rho * water->gas * state->t * f.x;
    state_from_helmholtz(state, &f, water->gas);
    if (state->rho < THIN_GAS)
        joule_thomson_from_residual(state, &residual, water->gas);
    if (delta == 1 && isotherm->tau == 1) {
        /* Here cv is infinite too, and so the speed of sound is zero. */
        state_mark_critical(state);
        state->cv = NAN;
        state->w = state->isentropic_exponent = 0;
        state->joule_thomson = 1e3 / (state->rho * water->gas * (f.x - f.xt));
    }
    if (detail == TRANSPORT)
        iapws95_transport(water, delta, state);
}

void iapws95_transport(const Iapws95 *water, double delta, State *state)
{
    Isotherm95 reference;
    iapws95_isotherm(water, REFERENCE_T, &reference);
    Potential r = iapws95_residual(&reference, delta);
    transport_scientific(&water->transport, 1e3 / (water->gas * REFERENCE_T * (1 + 2 * r.x + r.xx)),
                         state);
}
