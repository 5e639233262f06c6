/* IF97's basic equations, term by term. The tests hold the fast evaluation to this one. */
#include "models/if97/if97.h"
#include "models/water.h"

#include <math.h>

/* A variable of a sum, and the reduced quantity's share in it: d(ln value)/d(ln quantity). */
typedef struct {
    double value, rate;
} Variable;

/* Adds the sum of n·x^I·y^J. */
static void add_sum(Potential *sum, const Term *terms, const double *n, int count, Variable x,
                    Variable y)
{
    for (int k = 0; k < count; k++) {
        double i = terms[k].i, j = terms[k].j;
        double term = n[k] * pow(x.value, i) * pow(y.value, j);
        sum->f += term;
        sum->x += term * i * x.rate;
        sum->t += term * j * y.rate;
        sum->xx += term * i * (i - 1) * x.rate * x.rate;
        sum->xt += term * i * j * x.rate * y.rate;
        sum->tt += term * j * (j - 1) * y.rate * y.rate;
    }
}

static Variable shifted(double quantity, double shift)
{
    return (Variable){quantity - shift, quantity / (quantity - shift)};
}

static Potential gibbs(const If97 *if97, int region, double p, double t)
{
    if (region == 1) {
        Potential g = {0};
        double pi = p / REGION1_P;
        Variable x = {REGION1_PI_SHIFT - pi, -pi / (REGION1_PI_SHIFT - pi)};
        add_sum(&g, REGION1, if97->region1, COUNT(REGION1), x,
                shifted(REGION1_T / t, REGION1_TAU_SHIFT));
        return g;
    }
    Potential g = {.f = log(p), .x = 1, .xx = -1};
    Variable pi = {p, 1}, tau = {(region == 2 ? REGION2_T : REGION5_T) / t, 1};
    if (region == 2) {
        add_sum(&g, IDEAL2, if97->ideal2, COUNT(IDEAL2), pi, tau);
        add_sum(&g, RESIDUAL2, if97->residual2, COUNT(RESIDUAL2), pi,
                shifted(tau.value, REGION2_TAU_SHIFT));
    } else {
        add_sum(&g, IDEAL5, if97->ideal5, COUNT(IDEAL5), pi, tau);
        add_sum(&g, RESIDUAL5, if97->residual5, COUNT(RESIDUAL5), pi, tau);
    }
    return g;
}

void if97_gibbs_plain(const If97 *if97, int region, Detail detail, State *states, int count)
{
    for (State *state = states; state < states + count; state++) {
        Potential g = gibbs(if97, region, state->p, state->t);
        state_from_gibbs(state, &g, if97->gas);
        if (detail > BASIC)
            derivatives_from_gibbs(state, &g, if97->gas);
    }
}

Potential if97_helmholtz_plain(const If97 *if97, double rho, double t)
{
    Variable delta = {rho / CRITICAL_RHO, 1}, tau = {CRITICAL_T / t, 1};
    Potential f = {.f = if97->log3 * log(delta.value), .x = if97->log3, .xx = -if97->log3};
    add_sum(&f, REGION3, if97->region3, COUNT(REGION3), delta, tau);
    return f;
}
