/* Region 3, equation (28), solved for density. On an isotherm the equation is a polynomial in the
 * reduced density δ, so each step of the solution is one short sum. No backward equation is used.
 */
#include "models/if97/if97.h"
#include "models/water.h"

#include <math.h>

enum { DEGREE = 11, HIGHEST_J = 26 };

/* The region's densities run from 113 to 763 kg/m³; the equation stays well behaved a little
 * beyond. */
#define THINNEST (100 / CRITICAL_RHO)
#define DENSEST (780 / CRITICAL_RHO)

/* The coefficients of δ^i in φ, τ·φ_τ and τ²·φ_ττ. */
typedef struct {
    double f[DEGREE + 1], t[DEGREE + 1], tt[DEGREE + 1];
    double log, target; /* the pressure sought, over ρc·R·T */
} Isotherm;

static void prepare(const If97 *if97, const State *state, Isotherm *line)
{
    double power[HIGHEST_J + 1] = {1, CRITICAL_T / state->t};
#pragma GCC unroll 64
    for (int j = 2; j <= HIGHEST_J; j++)
        power[j] = power[j / 2] * power[j - j / 2];
    *line = (Isotherm){.log = if97->log3,
                       .target = 1e3 * state->p / (CRITICAL_RHO * if97->gas * state->t)};
#pragma GCC unroll 64
    for (int k = 0; k < COUNT(REGION3); k++) {
        int i = REGION3[k].i, j = REGION3[k].j;
        double term = if97->region3[k] * power[j];
        line->f[i] += term;
        line->t[i] += j * term;
        line->tt[i] += j * (j - 1) * term;
    }
}

/* The reduced pressure δ²·φ_δ less the one sought, and its slope. */
static double excess(const Isotherm *line, double delta, double *slope)
{
    double value = 0, rise = 0;
#pragma GCC unroll 16
    for (int i = DEGREE; i > 0; i--) {
        value = value * delta + i * line->f[i];
        rise = rise * delta + i * (i + 1) * line->f[i];
    }
    *slope = line->log + rise * delta;
    return delta * (line->log + value * delta) - line->target;
}

/* Newton's method inside a bracket. Below the critical temperature the isotherm is convex on the
 * liquid side and concave on the vapor side, so from that side's end the steps never pass its root.
 * Where there is only one root, bisection keeps them in bounds. */
static double solve(const Isotherm *line, double delta)
{
    double low = THINNEST, high = DENSEST;
    for (int round = 0; round < 200; round++) {
        double slope, error = excess(line, delta, &slope);
        double next = delta - error / slope;
        if (slope > 0 && fabs(next - delta) < 1e-9 * slope)
            return next;
        if (fabs(error) < 2e-15)
            return delta;
        *(error < 0 ? &low : &high) = delta;
        if (high - low < 1e-15)
            return low > THINNEST && high < DENSEST ? delta : NAN;
        delta = slope > 0 && next > low && next < high ? next : (low + high) / 2;
    }
    return NAN;
}

static Potential helmholtz(const Isotherm *line, double delta)
{
    Potential f = {.f = line->log * log(delta), .x = line->log, .xx = -line->log};
    double power = 1;
#pragma GCC unroll 16
    for (int i = 0; i <= DEGREE; i++) {
        f.f += line->f[i] * power;
        f.x += i * line->f[i] * power;
        f.xx += i * (i - 1) * line->f[i] * power;
        f.t += line->t[i] * power;
        f.xt += i * line->t[i] * power;
        f.tt += line->tt[i] * power;
        power *= delta;
    }
    return f;
}

bool if97_region3(const If97 *if97, Phase branch, State *state)
{
    Isotherm line;
    prepare(if97, state, &line);
    bool critical = state->t == CRITICAL_T && state->p == CRITICAL_P;
    double start = state->t >= CRITICAL_T ? 1.3 : branch == LIQUID ? DENSEST : THINNEST;
    double delta = critical ? 1 : solve(&line, start);
    Potential f = helmholtz(&line, delta);
    state->rho = delta * CRITICAL_RHO;
    state_from_helmholtz(state, &f, if97->gas);
    if (critical)
        state_mark_critical(state);
    return !isnan(delta);
}
