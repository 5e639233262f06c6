/* Region 3, equation (28), solved for density. On an isotherm the equation is a polynomial in the
 * reduced density δ, so each step of the solution is one short sum. No backward equation is used.
 */
#include "models/if97/if97.h"
#include "models/shared/lanes.h"
#include "models/water.h"

#include <math.h>

enum { DEGREE = 11, HIGHEST_J = 26, MOST_STEPS = 200 };

/* The region's densities run from 113 to 763 kg/m³; the equation stays well behaved a little
 * beyond. */
#define THINNEST (100 / CRITICAL_RHO)
#define DENSEST (780 / CRITICAL_RHO)

/* Two doubles that go through the same operations together. */
typedef double Pair __attribute__((vector_size(2 * sizeof(double))));

/* An isotherm, and the search for a density on it. */
typedef struct {
    /* The coefficients of δ^i in φ, τ·φ_τ and τ²·φ_ττ; and in the pressure and its slope. */
    double f[DEGREE + 1], t[DEGREE + 1], tt[DEGREE + 1];
    Pair pressure[DEGREE + 1];
    double log, target; /* the pressure sought, over ρc·R·T */
    double delta, bounds[2];
    double error, slope, next; /* at `delta`, and where Newton's method would go from there */
} Isotherm;

static bool is_critical(const State *state)
{
    return state->t == CRITICAL_T && state->p == CRITICAL_P;
}

INLINE void prepare(const If97 *if97, Phase branch, const State *state, Isotherm *line)
{
    double power[HIGHEST_J + 1] = {1, CRITICAL_T / state->t};
    double f[DEGREE + 1] = {0}, t[DEGREE + 1] = {0}, tt[DEGREE + 1] = {0};
    UNROLLED
    for (int j = 2; j <= HIGHEST_J; j++)
        power[j] = power[j / 2] * power[j - j / 2];
    UNROLLED
    for (int k = 0; k < COUNT(REGION3); k++) {
        int i = REGION3[k].i, j = REGION3[k].j;
        double term = if97->region3[k] * power[j];
        f[i] += term;
        if (j > 0)
            t[i] += j * term;
        if (j > 1)
            tt[i] += j * (j - 1) * term;
    }
    UNROLLED
    for (int i = 0; i <= DEGREE; i++) {
        line->f[i] = f[i], line->t[i] = t[i], line->tt[i] = tt[i];
        line->pressure[i] = (Pair){i, i * (i + 1)} * f[i];
    }
    line->log = if97->log3;
    line->target = 1e3 * state->p / (CRITICAL_RHO * if97->gas * state->t);
    line->bounds[0] = THINNEST, line->bounds[1] = DENSEST;
    line->delta = state->t >= CRITICAL_T ? 1.3 : branch == LIQUID ? DENSEST : THINNEST;
}

/* The error is the reduced pressure δ²·φ_δ less the one sought. */
INLINE void measure(Isotherm *line)
{
    double delta = line->delta;
    Pair sum = line->pressure[DEGREE];
    UNROLLED
    for (int i = DEGREE - 1; i > 0; i--)
        sum = sum * delta + line->pressure[i];
    line->slope = line->log + sum[1] * delta;
    line->error = delta * (line->log + sum[0] * delta) - line->target;
    line->next = delta - line->error / line->slope;
}

/* One step of Newton's method inside a bracket. Below the critical temperature the isotherm is
 * convex on the liquid side and concave on the vapor side, so from that side's end the steps never
 * pass its root. Where there is only one root, bisection keeps them in bounds. Returns false once
 * `delta` is the root, or NaN. */
INLINE bool step(Isotherm *line)
{
    double delta = line->delta, slope = line->slope, error = line->error, next = line->next;
    if (slope > 0 && fabs(next - delta) < 1e-9 * slope) {
        line->delta = next;
        return false;
    }
    if (fabs(error) < 2e-15)
        return false;
    if (error < 0)
        line->bounds[0] = delta;
    else
        line->bounds[1] = delta;
    double low = line->bounds[0], high = line->bounds[1];
    if (high - low < 1e-15) {
        line->delta = low > THINNEST && high < DENSEST ? delta : NAN;
        return false;
    }
    line->delta = next;
    /* As a branch, so that the next step need not wait for the comparisons. */
    if (__builtin_expect_with_probability(!(slope > 0 && next > low && next < high), 0, 0.999))
        line->delta = (low + high) / 2;
    return true;
}

INLINE Potential helmholtz(const Isotherm *line, double delta)
{
    Potential f = {.f = line->log * log(delta), .x = line->log, .xx = -line->log};
    double power = 1;
    UNROLLED
    for (int i = 0; i <= DEGREE; i++) {
        f.f += line->f[i] * power;
        f.x += line->pressure[i][0] * power;
        f.xx += i * (i - 1) * line->f[i] * power;
        f.t += line->t[i] * power;
        f.xt += i * line->t[i] * power;
        f.tt += line->tt[i] * power;
        power *= delta;
    }
    return f;
}

INLINE bool finish(const If97 *if97, const Isotherm *line, State *state)
{
    double delta = is_critical(state) ? 1 : line->delta;
    Potential f = helmholtz(line, delta);
    state->rho = delta * CRITICAL_RHO;
    state_from_helmholtz(state, &f, if97->gas);
    if (is_critical(state))
        state_mark_critical(state);
    return !isnan(delta);
}

bool if97_region3(const If97 *if97, Phase branch, State *state)
{
    Isotherm line;
    prepare(if97, branch, state, &line);
    bool going = true;
    for (int steps = 0; going && steps < MOST_STEPS; steps++) {
        measure(&line);
        going = step(&line);
    }
    if (going)
        line.delta = NAN;
    return finish(if97, &line, state);
}

/* Each step waits for the one before, so the processor is given the steps of all states in turn. */
uint32_t if97_region3_many(const If97 *if97, State *states, const int *places, int count)
{
    Isotherm lines[MOST_SIDE_BY_SIDE], *going[MOST_SIDE_BY_SIDE];
    uint32_t failed = 0;
    if (count == 1)
        return (uint32_t)!if97_region3(if97, states[*places].phase, &states[*places]) << *places;
    for (int i = 0; i < count; i++) {
        going[i] = &lines[i];
        prepare(if97, states[places[i]].phase, &states[places[i]], going[i]);
    }
    int left = count;
    for (int steps = 0; left && steps < MOST_STEPS; steps++) {
        int kept = 0;
        for (int i = 0; i < left; i++)
            measure(going[i]);
        for (int i = 0; i < left; i++) {
            going[kept] = going[i];
            kept += step(going[i]);
        }
        left = kept;
    }
    for (int i = 0; i < left; i++)
        going[i]->delta = NAN;
    for (int i = 0; i < count; i++)
        failed |= (uint32_t)!finish(if97, &lines[i], &states[places[i]]) << places[i];
    return failed;
}
