/* IF97's potentials for four states that have nothing in common but their region. In regions 1, 2
 * and 5 the operations are those of fast.c, and so are the bits. */
#include "models/if97/sums.h"
#include "models/water.h"

INLINE Sums potential(const If97 *if97, int region, bool second, Lanes x, Lanes t)
{
    const Lanes one = lanes_of(1);
    Lanes power[HIGHEST_I + 1];
    Lanes tau = (region == 1   ? REGION1_T
                 : region == 2 ? REGION2_T
                 : region == 3 ? CRITICAL_T
                               : REGION5_T) /
                t;
    Lanes y = tau - (region == 1 ? REGION1_TAU_SHIFT : REGION2_TAU_SHIFT), y_rate = tau / y;
    Sums sums = {.f = {0}};
    if (region == 1) {
        Lanes pi = x / REGION1_P;
        lanes_powers(REGION1_PI_SHIFT - pi, HIGHEST_I, power);
        add_sum(&sums, REGION1, if97->region1, power, COUNT(REGION1), -pi / (REGION1_PI_SHIFT - pi),
                &y, &y_rate, second);
        return sums;
    }
    if (region == 3) {
        lanes_powers(x / CRITICAL_RHO, HIGHEST_I, power);
        sums = (Sums){
            .f = if97->log3 * lanes_log(power[1]), .x = if97->log3 * one, .xx = -if97->log3 * one};
        add_sum(&sums, REGION3, if97->region3, power, COUNT(REGION3), one, &tau, &one, true);
        return sums;
    }
    sums = (Sums){.f = {log(x[0]), log(x[1]), log(x[2]), log(x[3])}, .x = one, .xx = -one};
    lanes_powers(x, HIGHEST_I, power);
    if (region == 2) {
        add_sum(&sums, IDEAL2, if97->ideal2, NULL, COUNT(IDEAL2), one, &tau, &one, second);
        add_sum(&sums, RESIDUAL2, if97->residual2, power, COUNT(RESIDUAL2), one, &y, &y_rate,
                second);
    } else {
        add_sum(&sums, IDEAL5, if97->ideal5, NULL, COUNT(IDEAL5), one, &tau, &one, second);
        add_sum(&sums, RESIDUAL5, if97->residual5, power, COUNT(RESIDUAL5), one, &tau, &one,
                second);
    }
    return sums;
}

/* Each call has constant arguments, and so becomes code of its own. */
INLINE void specialise(const If97 *if97, int region, bool second, const double *xs,
                       const double *ts, Potential *potentials)
{
    Lanes x = lanes_load(xs), t = lanes_load(ts);
    Sums sums = region == 1 && second   ? potential(if97, 1, true, x, t)
                : region == 1           ? potential(if97, 1, false, x, t)
                : region == 2 && second ? potential(if97, 2, true, x, t)
                : region == 2           ? potential(if97, 2, false, x, t)
                : region == 3           ? potential(if97, 3, true, x, t)
                                        : potential(if97, 5, true, x, t);
    sums_store(&sums, potentials);
}

WITH_AVX2 static void with_avx2(const If97 *if97, int region, bool second, const double *x,
                                const double *t, Potential *potentials)
{
    specialise(if97, region, second, x, t, potentials);
}

static void portably(const If97 *if97, int region, bool second, const double *x, const double *t,
                     Potential *potentials)
{
    specialise(if97, region, second, x, t, potentials);
}

void if97_scattered(const Model *model, int region, bool second, const double x[LANES],
                    const double t[LANES], Potential potentials[LANES])
{
    (HAS_AVX2() ? with_avx2 : portably)(model->data, region, second, x, t, potentials);
}
