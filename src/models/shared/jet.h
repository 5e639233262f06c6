/* A number that carries its first and second derivatives in two variables, x and t. A potential is
 * written once, as its source has it, and every property follows. */
#ifndef STEAMTAB_MODELS_SHARED_JET_H
#define STEAMTAB_MODELS_SHARED_JET_H

#include <math.h>

typedef struct {
    double f, x, t, xx, xt, tt;
} Jet;

static inline Jet jet_x(double value)
{
    return (Jet){.f = value, .x = 1};
}

static inline Jet jet_t(double value)
{
    return (Jet){.f = value, .t = 1};
}

/* a·j + b */
static inline Jet jet_line(double a, Jet j, double b)
{
    return (Jet){a * j.f + b, a * j.x, a * j.t, a * j.xx, a * j.xt, a * j.tt};
}

/* sum + a·j */
static inline Jet jet_add(Jet sum, double a, Jet j)
{
    return (Jet){sum.f + a * j.f,   sum.x + a * j.x,   sum.t + a * j.t,
                 sum.xx + a * j.xx, sum.xt + a * j.xt, sum.tt + a * j.tt};
}

static inline Jet jet_times(Jet a, Jet b)
{
    return (Jet){a.f * b.f,
                 a.x * b.f + a.f * b.x,
                 a.t * b.f + a.f * b.t,
                 a.xx * b.f + 2 * a.x * b.x + a.f * b.xx,
                 a.xt * b.f + a.x * b.t + a.t * b.x + a.f * b.xt,
                 a.tt * b.f + 2 * a.t * b.t + a.f * b.tt};
}

/* A function of `j`, from its value and its two derivatives there. */
static inline Jet jet_chain(Jet j, double value, double first, double second)
{
    return (Jet){value,
                 first * j.x,
                 first * j.t,
                 first * j.xx + second * j.x * j.x,
                 first * j.xt + second * j.x * j.t,
                 first * j.tt + second * j.t * j.t};
}

static inline Jet jet_inverse(Jet j)
{
    double inverse = 1 / j.f;
    return jet_chain(j, inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
}

static inline Jet jet_over(Jet a, Jet b)
{
    return jet_times(a, jet_inverse(b));
}

static inline Jet jet_log(Jet j)
{
    return jet_chain(j, log(j.f), 1 / j.f, -1 / (j.f * j.f));
}

static inline Jet jet_exp(Jet j)
{
    double value = exp(j.f);
    return jet_chain(j, value, value, value);
}

/* `j` may be zero if the power is 2 or more. */
static inline Jet jet_power(Jet j, double power)
{
    double lower = pow(j.f, power - 2);
    return jet_chain(j, lower * j.f * j.f, power * lower * j.f, power * (power - 1) * lower);
}

/* c[0] + c[1]·j + c[2]·j² ... */
static inline Jet jet_polynomial(const double *c, int count, Jet j)
{
    double value = 0, first = 0, second = 0;
    while (count--) {
        second = second * j.f + 2 * first;
        first = first * j.f + value;
        value = value * j.f + c[count];
    }
    return jet_chain(j, value, first, second);
}

#endif
