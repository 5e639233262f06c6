#include "base/roots.h"

#include <float.h>
#include <math.h>

/* Chandrupatla's choice between inverse quadratic interpolation and bisection, as a fraction of
 * the way from a to b. `c` is the point last dropped. */
static double next_fraction(const Bracket *k, double c, double fc)
{
    double xi = (k->a - k->b) / (c - k->b), phi = (k->fa - k->fb) / (fc - k->fb);
    if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        return 0.5;
    return k->fa / (k->fb - k->fa) * fc / (k->fb - fc) +
           (c - k->a) / (k->b - k->a) * k->fa / (fc - k->fa) * k->fb / (fc - k->fb);
}

bool solve_bracket(Function *function, void *context, Bracket *bracket)
{
    Bracket k = *bracket;
    if (!(k.fa * k.fb <= 0))
        return false;
    double fraction = 0.5;
    for (int round = 0; k.fa != 0 && k.fb != 0; round++) {
        double least = DBL_EPSILON * (fabs(k.a) + fabs(k.b) + 1e-3) / 2 / fabs(k.b - k.a);
        if (least >= 0.5)
            break;
        double x = k.a + fmin(fmax(fraction, least), 1 - least) * (k.b - k.a);
        double fx = function(x, context);
        if (isnan(fx) || round > 400)
            return false;
        Bracket old = k;
        bool same_side = (fx < 0) == (k.fa < 0);
        k = same_side ? (Bracket){x, fx, old.b, old.fb} : (Bracket){x, fx, old.a, old.fa};
        fraction = same_side ? next_fraction(&k, old.a, old.fa) : next_fraction(&k, old.b, old.fb);
    }
    *bracket = fabs(k.fa) <= fabs(k.fb) ? k : (Bracket){k.b, k.fb, k.a, k.fa};
    return true;
}

double solve_between(Function *function, void *context, double low, double high)
{
    Bracket bracket = {low, function(low, context), high, function(high, context)};
    return solve_bracket(function, context, &bracket) ? bracket.a : NAN;
}

double integrate(Function *function, void *context, double from, double to, int panels)
{
    static const double RULE[4][2] = {{0.1834346424956498, 0.3626837833783620},
                                      {0.5255324099163290, 0.3137066458778873},
                                      {0.7966664774136267, 0.2223810344533745},
                                      {0.9602898564975363, 0.1012285362903763}};
    double half = (to - from) / (2 * panels), sum = 0;
    for (int panel = 0; panel < panels; panel++) {
        double middle = from + (2 * panel + 1) * half;
        for (int i = 0; i < 4; i++)
            sum += RULE[i][1] * (function(middle - half * RULE[i][0], context) +
                                 function(middle + half * RULE[i][0], context));
    }
    return sum * half;
}
