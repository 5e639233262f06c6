/* The Helmholtz energy of helmholtz.c, for four states side by side. */
#include "models/iapws95/iapws95.h"
#include "models/shared/lanes.h"
#include "models/water.h"

enum { HIGHEST_D = 15, HIGHEST_T = 50, HIGHEST_C = 6 };

typedef struct {
    Lanes delta[HIGHEST_D + 1], tau[HIGHEST_T + 1];
    Lanes root[8]; /* τ to the power of so many eighths */
} Powers;

/* Adds a term from the scaled derivatives of its logarithm, held in `ln` (whose f is the term). */
INLINE void add_term(Sums *sum, Sums ln)
{
    sum->f += ln.f;
    sum->x += ln.f * ln.x;
    sum->t += ln.f * ln.t;
    sum->xx += ln.f * (ln.x * ln.x + ln.xx);
    sum->xt += ln.f * (ln.x * ln.t + ln.xt);
    sum->tt += ln.f * (ln.t * ln.t + ln.tt);
}

/* The terms that share exp(-δ^c) are summed first, and multiplied by it once. */
INLINE void add_power_terms(Sums *sum, const Iapws95 *water, const Powers *power, int c)
{
    Sums own = {.f = {0}};
    UNROLLED
    for (int k = 0; k < COUNT(POWER95); k++) {
        double d = POWER95[k].d, t = POWER95[k].t;
        if (POWER95[k].c != c)
            continue;
        Lanes term = water->power[k] * power->delta[POWER95[k].d] *
                     (t >= 1  ? power->tau[(int)t]
                      : t > 0 ? power->root[(int)(8 * t)]
                              : 1 / power->root[(int)(-8 * t)]);
        own.f += term;
        own.x += d * term;
        own.t += t * term;
        own.xx += d * (d - 1) * term;
        own.xt += d * t * term;
        own.tt += t * (t - 1) * term;
    }
    Lanes decay = c ? lanes_exp(-power->delta[c]) : lanes_of(1),
          steep = (double)c * power->delta[c];
    sum->f += decay * own.f;
    sum->x += decay * (own.x - steep * own.f);
    sum->t += decay * own.t;
    sum->xx += decay * (own.xx + steep * ((steep - (double)(c - 1)) * own.f - 2 * own.x));
    sum->xt += decay * (own.xt - steep * own.t);
    sum->tt += decay * own.tt;
}

INLINE void add_gaussian_terms(Sums *sum, const Iapws95 *water, const Powers *power)
{
    Lanes delta = power->delta[1], tau = power->tau[1];
    UNROLLED
    for (int k = 0; k < COUNT(GAUSSIAN95); k++) {
        const GaussianTerm *term = &GAUSSIAN95[k];
        Lanes off = delta - term->epsilon, lag = tau - term->gamma;
        double d = term->d, t = term->t;
        add_term(sum, (Sums){.f = water->gaussian[k] * power->delta[term->d] * power->tau[term->t] *
                                  lanes_exp(-term->alpha * off * off - term->beta * lag * lag),
                             .x = d - 2 * term->alpha * delta * off,
                             .t = t - 2 * term->beta * tau * lag,
                             .xx = -d - 2 * term->alpha * delta * delta,
                             .tt = -t - 2 * term->beta * tau * tau});
    }
}

/* The two terms have the same distance Δ. Far from the critical point they are below 10⁻¹⁹, and are
 * taken as zero; that is decided lane by lane. */
INLINE void add_critical_terms(Sums *sum, const Iapws95 *water, Lanes delta, Lanes tau)
{
    const CriticalTerm *first = CRITICAL95;
    Lanes d = delta - 1, d2 = d * d + 1e-40, e = tau - 1;
    LaneBits near = (LaneBits)(first->big_c * d2 + first->big_d * e * e < 45);
    if (!(near[0] | near[1] | near[2] | near[3]))
        return;
    double m = 1 / first->beta;
    Lanes log_d2 = lanes_log(d2), bend = first->big_a * lanes_exp((m / 2 - 1) * log_d2),
          wall = first->big_b * lanes_exp((first->a - 1) * log_d2);
    Lanes theta = bend * d2 - e, distance = theta * theta + wall * d2,
          log_distance = lanes_log(distance);
    Lanes by_tt = 2 / distance, by_d = d * (theta * m * bend + first->a * wall) * by_tt;
    Lanes by_dd = (m * m * bend * bend * d2 + theta * m * (m - 1) * bend +
                   first->a * (2 * first->a - 1) * wall) *
                  by_tt;
    Lanes by_t = -theta * by_tt, by_dt = -m * bend * d * by_tt;
    UNROLLED
    for (int k = 0; k < COUNT(CRITICAL95); k++) {
        double b = CRITICAL95[k].b, big_c = CRITICAL95[k].big_c, big_d = CRITICAL95[k].big_d;
        Lanes size =
            water->critical[k] * delta * lanes_exp(b * log_distance - big_c * d2 - big_d * e * e);
        add_term(sum, (Sums){.f = lanes_choose(near, size, lanes_of(0)),
                             .x = 1 + delta * (b * by_d - 2 * big_c * d),
                             .t = tau * (b * by_t - 2 * big_d * e),
                             .xx = delta * delta * (b * (by_dd - by_d * by_d) - 2 * big_c) - 1,
                             .xt = delta * tau * b * (by_dt - by_d * by_t),
                             .tt = tau * tau * (b * (by_tt - by_t * by_t) - 2 * big_d)});
    }
}

INLINE void add_ideal_part(Sums *sum, const Iapws95 *water, Lanes delta, Lanes tau)
{
    const double *n = water->ideal;
    sum->f += lanes_log(delta) + n[0] + n[1] * tau + n[2] * lanes_log(tau);
    sum->x += 1;
    sum->xx -= 1;
    sum->t += n[1] * tau + n[2];
    sum->tt -= n[2];
    UNROLLED
    for (int k = 3; k < COUNT(IDEAL95); k++) {
        Lanes z = water->ideal_gamma[k] * tau, decay = lanes_exp(-z), share = z / (1 - decay);
        sum->f += n[k] * lanes_log(1 - decay);
        sum->t += n[k] * decay * share;
        sum->tt -= n[k] * decay * share * share;
    }
}

INLINE void helmholtz(const Iapws95 *water, const double *rho, const double *t,
                      Potential *potentials)
{
    Lanes delta = lanes_load(rho) / CRITICAL_RHO, tau = CRITICAL_T / lanes_load(t);
    Lanes half = lanes_sqrt(tau), quarter = lanes_sqrt(half), eighth = lanes_sqrt(quarter);
    Powers power;
    Sums sum = {.f = {0}};
    lanes_powers(delta, HIGHEST_D, power.delta);
    lanes_powers(tau, HIGHEST_T, power.tau);
    UNROLLED
    for (int i = 0; i < 8; i++)
        power.root[i] = (i & 4 ? half : lanes_of(1)) * (i & 2 ? quarter : lanes_of(1)) *
                        (i & 1 ? eighth : lanes_of(1));
    UNROLLED
    for (int c = 0; c <= HIGHEST_C; c++)
        if (c != 5)
            add_power_terms(&sum, water, &power, c);
    add_gaussian_terms(&sum, water, &power);
    add_critical_terms(&sum, water, delta, tau);
    add_ideal_part(&sum, water, delta, tau);
    sums_store(&sum, potentials);
}

WITH_AVX2 static void with_avx2(const Iapws95 *water, const double *rho, const double *t,
                                Potential *potentials)
{
    helmholtz(water, rho, t, potentials);
}

static void portably(const Iapws95 *water, const double *rho, const double *t,
                     Potential *potentials)
{
    helmholtz(water, rho, t, potentials);
}

void iapws95_scattered(const Model *model, int region, bool second, const double rho[LANES],
                       const double t[LANES], Potential potentials[LANES])
{
    (void)region, (void)second;
    (HAS_AVX2() ? with_avx2 : portably)(model->data, rho, t, potentials);
}
