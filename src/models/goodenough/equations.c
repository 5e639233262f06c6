/* Goodenough's equations (A) to (G). All is computed from the primary constants, so that a changed
 * J or m moves every property consistently. */
#include "base/number.h"
#include "models/goodenough/goodenough.h"

#include <math.h>

double goodenough_pressure(const Goodenough *g, double t, double *rate)
{
    double absolute = t + g->zero, theta = (t - 370) / 100;
    double delta = g->sat_delta * (10 - 10 * theta * theta + pow(theta, 4));
    double delta_slope = g->sat_delta * (4 * pow(theta, 3) - 20 * theta) / 100;
    /* The derivative of (A) */
    *rate = LN_10 * (g->sat_b / (absolute * absolute) - g->sat_d + 2 * g->sat_e * absolute -
                     delta_slope) -
            g->sat_c / absolute;
    /* (A), the saturation pressure */
    return pow(10, g->sat_a - g->sat_b / absolute - g->sat_c * log10(absolute) -
                       g->sat_d * absolute + g->sat_e * absolute * absolute - delta);
}

Steam goodenough_steam(const Goodenough *g, double p, double t)
{
    double absolute = t + g->zero, square = absolute * absolute;
    double defect = g->m / pow(absolute, g->n), root = g->a * sqrt(p);
    double w = g->work * p * (1 + 2 * root) * defect;
    Steam steam;
    /* (B), the characteristic equation */
    steam.excess = g->gas * absolute / p - (1 + 3 * root) * defect;
    /* (C), the specific heat */
    steam.cp = g->alpha + g->beta * absolute + g->gamma / square + g->n * (g->n + 1) * w / absolute;
    /* (D), the heat content */
    steam.i = g->alpha * absolute + g->beta * square / 2 - g->gamma / absolute - (g->n + 1) * w +
              g->work * g->c * p + g->i0;
    /* (E), the entropy */
    steam.s = g->alpha * log(absolute) + g->beta * absolute - g->gamma / (2 * square) -
              g->work * g->gas * log(p) - g->n * w / absolute + g->s0;
    /* (G), the Joule-Thomson coefficient */
    steam.joule_thomson = g->work * ((g->n + 1) * (1 + 3 * root) * defect - g->c) / steam.cp;
    return steam;
}

void goodenough_fill(const Goodenough *g, double liquid_volume, State *state)
{
    double p = state->p / PSI;
    Steam steam = goodenough_steam(g, p, to_fahrenheit(state->t));
    double v = steam.excess + liquid_volume;
    state->v = v * CUBIC_FOOT_PER_POUND;
    state->h = steam.i * BTU_PER_POUND;
    /* (F), the energy */
    state->u = (steam.i - g->work * p * v) * BTU_PER_POUND;
    /* (D) without its term A·c·p is the total heat q″ */
    state->heat = (steam.i - g->work * g->c * p) * BTU_PER_POUND;
    state->s = steam.s * KILOCALORIE;
    state->cp = steam.cp * KILOCALORIE;
    state->joule_thomson = steam.joule_thomson / (1.8 * PSI);
}
