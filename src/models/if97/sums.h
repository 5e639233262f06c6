/* IF97's sums of n·x^I·y^J, in lanes. */
#ifndef STEAMTAB_MODELS_IF97_SUMS_H
#define STEAMTAB_MODELS_IF97_SUMS_H

#include "models/if97/if97.h"
#include "models/shared/lanes.h"

enum { MOST_TERMS = 43, HIGHEST_I = 32, LOWEST_J = -41, HIGHEST_J = 58 };

/* Fills power[LOWEST_J] to power[HIGHEST_J], but for power[0], for lanes or for a plain double. */
#define FILL_POWERS(power, base)                                                                   \
    do {                                                                                           \
        (power)[1] = (base);                                                                       \
        (power)[-1] = 1 / (base);                                                                  \
        UNROLLED                                                                                   \
        for (int j = 2; j <= HIGHEST_J; j++)                                                       \
            (power)[j] = (power)[j / 2] * (power)[j - j / 2];                                      \
        UNROLLED                                                                                   \
        for (int j = -2; j >= LOWEST_J; j--)                                                       \
            (power)[j] = (power)[j / 2] * (power)[j - j / 2];                                      \
    } while (0)

/* `x_rate` and `y_rate` are d(ln x)/d(ln π) and d(ln y)/d(ln τ). `x_power` is NULL if the
 * weights hold the powers of x already. */
INLINE void add_sum(Sums *total, const Term *terms, const double *weights, const Lanes *x_power,
                    int count, Lanes x_rate, const Lanes *y, const Lanes *y_rate, bool second)
{
    Lanes table[HIGHEST_J - LOWEST_J + 1], *power = table - LOWEST_J;
    power[0] = (Lanes){1, 1, 1, 1};
    FILL_POWERS(power, *y);
    Sums sum = {.f = {0}};
    UNROLLED
    for (int k = 0; k < count; k++) {
        double i = terms[k].i, j = terms[k].j;
        Lanes term =
            (x_power ? weights[k] * x_power[terms[k].i] : lanes_of(weights[k])) * power[terms[k].j];
        sum.f += term;
        if (i != 0)
            sum.x += i * term;
        if (j != 0)
            sum.t += j * term;
        if (second && i * (i - 1) != 0)
            sum.xx += i * (i - 1) * term;
        if (second && i * j != 0)
            sum.xt += i * j * term;
        if (second && j * (j - 1) != 0)
            sum.tt += j * (j - 1) * term;
    }
    total->f += sum.f;
    total->x += sum.x * x_rate;
    total->t += sum.t * *y_rate;
    total->xx += sum.xx * x_rate * x_rate;
    total->xt += sum.xt * x_rate * *y_rate;
    total->tt += sum.tt * *y_rate * *y_rate;
}

#endif
