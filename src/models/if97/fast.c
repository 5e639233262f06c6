/* Regions 1, 2 and 5, arranged for speed.
 *
 * A term n·x^I·y^J is a weight n·x^I, found once for an isobar, times a power of the temperature
 * variable. Four temperatures go through the sums side by side. The exponents are known to the
 * compiler, which unrolls the loops and drops the powers that no term uses. */
#include "models/if97/sums.h"

#include <math.h>

INLINE void weigh(const Term *terms, const double *n, int count, double x, double *weights)
{
    double power[HIGHEST_I + 1] = {1, x};
    UNROLLED
    for (int i = 2; i <= HIGHEST_I; i++)
        power[i] = power[i / 2] * power[i - i / 2];
    UNROLLED
    for (int k = 0; k < count; k++)
        weights[k] = n[k] * power[terms[k].i];
}

/* The parts of a region's equation that depend on pressure alone. */
typedef struct {
    double weights[MOST_TERMS], x_rate, log_p;
} Isobar;

INLINE void prepare(const If97 *if97, int region, double p, Isobar *isobar)
{
    double pi = p / REGION1_P;
    isobar->x_rate = region == 1 ? -pi / (REGION1_PI_SHIFT - pi) : 1;
    isobar->log_p = region == 1 ? 0 : log(p);
    if (region == 1)
        weigh(REGION1, if97->region1, COUNT(REGION1), REGION1_PI_SHIFT - pi, isobar->weights);
    else if (region == 2)
        weigh(RESIDUAL2, if97->residual2, COUNT(RESIDUAL2), p, isobar->weights);
    else
        weigh(RESIDUAL5, if97->residual5, COUNT(RESIDUAL5), p, isobar->weights);
}

INLINE void gibbs(const If97 *if97, int region, const Isobar *isobar, const Lanes *t, bool second,
                  Sums *g)
{
    const Lanes one = {1, 1, 1, 1};
    Lanes tau = (region == 1 ? REGION1_T : region == 2 ? REGION2_T : REGION5_T) / *t;
    Lanes y = tau - (region == 1 ? REGION1_TAU_SHIFT : region == 2 ? REGION2_TAU_SHIFT : 0);
    Lanes y_rate = tau / y;
    if (region == 1) {
        *g = (Sums){.f = {0}};
        add_sum(g, REGION1, isobar->weights, NULL, COUNT(REGION1), lanes_of(isobar->x_rate), &y,
                &y_rate, second);
        return;
    }
    *g = (Sums){.f = isobar->log_p * one, .x = one, .xx = -one};
    if (region == 2) {
        add_sum(g, IDEAL2, if97->ideal2, NULL, COUNT(IDEAL2), one, &tau, &one, second);
        add_sum(g, RESIDUAL2, isobar->weights, NULL, COUNT(RESIDUAL2), one, &y, &y_rate, second);
    } else {
        add_sum(g, IDEAL5, if97->ideal5, NULL, COUNT(IDEAL5), one, &tau, &one, second);
        add_sum(g, RESIDUAL5, isobar->weights, NULL, COUNT(RESIDUAL5), one, &tau, &one, second);
    }
}

/* For one state alone, the lanes hold its three sums instead of four temperatures. */
INLINE void add_sum_alone(Potential *total, const Term *terms, const double *weights, int count,
                          double x_rate, double y, double y_rate)
{
    double table[HIGHEST_J - LOWEST_J + 1], *power = table - LOWEST_J;
    power[0] = 1;
    FILL_POWERS(power, y);
    Lanes sum = {0};
    UNROLLED
    for (int k = 0; k < count; k++)
        sum += weights[k] * power[terms[k].j] * (Lanes){1, terms[k].i, terms[k].j, 0};
    total->f += sum[0];
    total->x += sum[1] * x_rate;
    total->t += sum[2] * y_rate;
}

INLINE void alone(const If97 *if97, int region, State *state)
{
    Isobar isobar;
    prepare(if97, region, state->p, &isobar);
    double tau = (region == 1 ? REGION1_T : REGION2_T) / state->t;
    double y = tau - (region == 1 ? REGION1_TAU_SHIFT : REGION2_TAU_SHIFT);
    Potential g = {.f = isobar.log_p, .x = region == 2};
    if (region == 1) {
        add_sum_alone(&g, REGION1, isobar.weights, COUNT(REGION1), isobar.x_rate, y, tau / y);
    } else {
        add_sum_alone(&g, IDEAL2, if97->ideal2, COUNT(IDEAL2), 1, tau, 1);
        add_sum_alone(&g, RESIDUAL2, isobar.weights, COUNT(RESIDUAL2), 1, y, tau / y);
    }
    state_from_gibbs(state, &g, if97->gas);
}

INLINE void sweep(const If97 *if97, int region, bool second, State *states, int count)
{
    if (count == 1 && !second) {
        alone(if97, region, states);
        return;
    }
    Isobar isobar;
    prepare(if97, region, states[0].p, &isobar);
    for (int first = 0; first < count; first += LANES) {
        State *state = states + first;
        int used = count - first < LANES ? count - first : LANES;
        Lanes t = {state[0].t, state[used > 1].t, state[used > 2 ? 2 : 0].t,
                   state[used > 3 ? 3 : 0].t};
        Sums g;
        gibbs(if97, region, &isobar, &t, second, &g);
        for (int lane = 0; lane < used; lane++) {
            state_from_gibbs(state + lane,
                             &(Potential){.f = g.f[lane], .x = g.x[lane], .t = g.t[lane]},
                             if97->gas);
            if (second)
                derivatives_from_gibbs(state + lane,
                                       &(Potential){g.f[lane], g.x[lane], g.t[lane], g.xx[lane],
                                                    g.xt[lane], g.tt[lane]},
                                       if97->gas);
        }
    }
}

/* Each call has constant arguments, and so becomes code of its own. */
INLINE void specialise(const If97 *if97, int region, Detail detail, State *states, int count)
{
    if (region == 1 && detail == BASIC)
        sweep(if97, 1, false, states, count);
    else if (region == 1)
        sweep(if97, 1, true, states, count);
    else if (region == 2 && detail == BASIC)
        sweep(if97, 2, false, states, count);
    else if (region == 2)
        sweep(if97, 2, true, states, count);
    else
        sweep(if97, 5, true, states, count);
}

void if97_gibbs_portable(const If97 *if97, int region, Detail detail, State *states, int count)
{
    specialise(if97, region, detail, states, count);
}

WITH_AVX2 static void gibbs_avx2(const If97 *if97, int region, Detail detail, State *states,
                                 int count)
{
    specialise(if97, region, detail, states, count);
}

void if97_gibbs_fast(const If97 *if97, int region, Detail detail, State *states, int count)
{
    (HAS_AVX2() ? gibbs_avx2 : if97_gibbs_portable)(if97, region, detail, states, count);
}
