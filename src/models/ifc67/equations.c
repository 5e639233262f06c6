/* The K-function and the canonical functions A to D. */
#include "models/ifc67/ifc67.h"

Jet ifc67_saturation(const Ifc67 *c, Jet theta)
{
    const double *k = c->k;
    Jet x = jet_line(-1, theta, 1);
    Jet bulk = jet_over(jet_times(x, jet_polynomial(k, 5, x)),
                        jet_times(theta, jet_polynomial((double[]){1, k[5], k[6]}, 3, x)));
    return jet_exp(jet_add(bulk, -1, jet_over(x, jet_polynomial((double[]){k[8], 0, k[7]}, 3, x))));
}

/* θ·(1 − ln θ) */
static Jet ideal_term(Jet theta)
{
    return jet_times(theta, jet_line(-1, jet_log(theta), 1));
}

/* The formulation counts its small a from 1. */
#define SMALL(i) (c->inner1[(i)-1])

Jet ifc67_zeta_a(const Ifc67 *c, Jet beta, Jet theta)
{
    const double *a = c->sub1;
    Jet square = jet_times(theta, theta), beta3 = jet_power(beta, 3);
    Jet y = jet_add(jet_line(-SMALL(1), square, 1), -SMALL(2), jet_power(theta, -6));
    Jet under = jet_add(jet_add(jet_line(SMALL(3), jet_times(y, y), 0), -2 * SMALL(4), theta),
                        2 * SMALL(5), beta);
    Jet z = jet_add(y, 1, jet_power(under, 0.5));
    Jet sum = jet_add(jet_polynomial(a + 1, 10, theta), a[0], ideal_term(theta));
    sum = jet_add(
        sum, a[11],
        jet_times(jet_add(jet_line(17.0 / 29, z, 0), -17.0 / 12, y), jet_power(z, 12.0 / 17)));

    Jet linear = jet_add(jet_polynomial(a + 12, 3, theta), a[15],
                         jet_power(jet_line(-1, theta, SMALL(6)), 10));
    linear = jet_add(linear, a[16], jet_inverse(jet_line(1, jet_power(theta, 19), SMALL(7))));
    sum = jet_add(sum, 1, jet_times(linear, beta));
    sum = jet_add(sum, -1,
                  jet_over(jet_times(beta, jet_polynomial(a + 17, 3, beta)),
                           jet_line(1, jet_power(theta, 11), SMALL(8))));
    sum = jet_add(sum, -a[20],
                  jet_times(jet_times(jet_power(theta, 18), jet_line(1, square, SMALL(9))),
                            jet_add(jet_power(jet_line(1, beta, SMALL(10)), -3), SMALL(11), beta)));
    sum = jet_add(sum, a[21], jet_times(jet_line(-1, theta, SMALL(12)), beta3));
    return jet_add(sum, a[22], jet_times(jet_power(theta, -20), jet_times(beta3, beta)));
}

/* The terms B·X^z whose names begin with `mu`, as B51 and B52 do with 5. */
static Jet sum_of(const Named *names, const double *b, const int *powers, int count, int mu,
                  Jet log_x)
{
    double value = 0, first = 0, second = 0;
    for (int i = 0; i < count; i++) {
        double term = names[i].name[1] == '0' + mu ? b[i] * exp(powers[i] * log_x.f) : 0;
        value += term;
        first += powers[i] * term;
        second += powers[i] * powers[i] * term;
    }
    return jet_chain(log_x, value, first, second);
}

/* Adds the terms of sub-region 2 that are not the ideal gas's. */
static Jet add_residual(const Ifc67 *c, Jet sum, Jet beta, Jet theta)
{
    const double b = c->ideal2[0];
    Jet log_x = jet_line(-b, theta, b), power[7] = {{.f = 1}};
    for (int i = 1; i < COUNT(power); i++)
        power[i] = jet_times(power[i - 1], beta);
    for (int mu = 1; mu <= 8; mu++) {
        Jet s = sum_of(SUB2, c->sub2, SUB2_POWERS, COUNT(SUB2), mu, log_x),
            factor = power[mu <= 5 ? mu : mu - 2];
        /* 1/(β^(2 − μ) + T), written so that it holds at the lowest pressures */
        if (mu > 5)
            factor =
                jet_over(factor, jet_line(1,
                                          jet_times(factor, sum_of(INNER2, c->inner2, INNER2_POWERS,
                                                                   COUNT(INNER2), mu, log_x)),
                                          1));
        sum = jet_add(sum, -1, jet_times(s, factor));
    }
    Jet nearness = jet_power(jet_over(beta, jet_polynomial(c->l, COUNT(c->l), theta)), 10);
    return jet_add(sum, 1,
                   jet_times(jet_times(beta, nearness),
                             jet_polynomial(c->border2, COUNT(c->border2), jet_exp(log_x))));
}

Jet ifc67_psi_c(const Ifc67 *c, Jet chi, Jet theta)
{
    /* F0 to F3 each have a term in χ, so many in 1/χ, and one in ln χ. */
    static const int INVERSES[] = {10, 5, 6, 8};
    const double *next = c->sub3 + 1;
    Jet delta = jet_inverse(chi), log_chi = jet_log(chi), rise = jet_line(1, theta, -1);
    Jet sum = {.f = c->sub3[0]}, power = {.f = 1};
    for (int i = 0; i < COUNT(INVERSES); next += INVERSES[i++] + 2) {
        Jet f =
            jet_add(jet_times(delta, jet_polynomial(next + 1, INVERSES[i], delta)), next[0], chi);
        sum = jet_add(sum, 1, jet_times(jet_add(f, next[INVERSES[i] + 1], log_chi), power));
        power = jet_times(power, rise);
    }
    Jet cold = jet_inverse(theta);
    sum = jet_add(sum, 1,
                  jet_times(jet_line(next[1], jet_power(delta, 5), next[0]),
                            jet_times(jet_power(theta, -23), rise)));
    sum = jet_add(sum, next[2], jet_times(theta, jet_log(theta)));
    sum = jet_add(sum, 1,
                  jet_times(jet_power(chi, 6),
                            jet_times(jet_times(cold, cold), jet_polynomial(next + 3, 5, cold))));
    return jet_add(sum, 1, jet_times(rise, jet_polynomial(next + 8, 9, rise)));
}

Jet ifc67_psi_d(const Ifc67 *c, Jet chi, Jet theta)
{
    const double *d = c->sub4, span = 1 - IFC_T1 / IFC_T;
    Jet y = jet_line(-1 / span, theta, 1 / span), delta = jet_inverse(chi);
    Jet sum = jet_times(jet_power(y, 3), jet_add(jet_polynomial(d, 5, delta), 1,
                                                 jet_times(y, jet_polynomial(d + 5, 5, delta))));
    return jet_add(sum, 1, jet_times(jet_power(y, 32), jet_polynomial(d + 10, 3, chi)));
}

Jet ifc67_zeta_b(const Ifc67 *c, Jet beta, Jet theta)
{
    const double gas = c->ideal2[1], *ideal = c->ideal2 + 2;
    Jet sum = jet_add(jet_polynomial(ideal + 1, 5, theta), ideal[0], ideal_term(theta));
    return add_residual(c, jet_add(sum, gas, jet_times(theta, jet_log(beta))), beta, theta);
}

Jet ifc67_zeta_b_residual(const Ifc67 *c, Jet beta, Jet theta)
{
    return add_residual(c, (Jet){0}, beta, theta);
}
