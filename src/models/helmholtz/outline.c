#include "models/helmholtz/outline.h"

#include "base/roots.h"
#include "models/shared/equilibrium.h"

/* The points are evenly spaced in the root of the depth below the critical temperature, so that
 * they crowd towards it. The last is the critical point. */
enum { POINTS = 65 };

typedef struct Outline {
    double deepest; /* that root at the triple point */
    /* `rise` is the slope of ln p against the coldness, which is 1/T. */
    double coldness[POINTS], log_p[POINTS], rise[POINTS];
    /* The second is T·ln δ, which is nearly straight where the vapor is thin. */
    double liquid[POINTS], vapor[POINTS];
} Outline;

/* The stiffness of an isotherm rises or falls with the density. */
static double stiffening(double delta, void *isotherm)
{
    const double step = 2e-4;
    return helmholtz_stiffness(delta + step, isotherm) -
           helmholtz_stiffness(delta - step, isotherm);
}

/* The least stiffness of the isotherm, which is zero at the critical temperature. The density at
 * which it lies is left in the equation. */
static double least_stiffness(double t, void *context)
{
    enum { STEPS = 12 };
    const double first = 0.7, step = 0.05;
    Helmholtz *equation = context;
    Isotherm isotherm;
    double least = INFINITY, at = 1;
    helmholtz_isotherm(equation, t, &isotherm);
    for (int i = 0; i <= STEPS; i++) {
        double stiffness = helmholtz_stiffness(first + i * step, &isotherm);
        at = stiffness < least ? first + i * step : at;
        least = fmin(least, stiffness);
    }
    double turn = solve_between(stiffening, &isotherm, at - step, at + step);
    equation->critical_delta = isnan(turn) ? at : turn;
    return helmholtz_stiffness(equation->critical_delta, &isotherm);
}

/* An equation is mostly made to have its critical point at T_r, and misses it only by the rounding
 * of its coefficients. Then T_r and ρ_r are taken, so that the published figures are on the line.
 */
static bool find_critical_point(Helmholtz *equation)
{
    double near = equation->reducing_t,
           t = solve_between(least_stiffness, equation, 0.98 * near, 1.02 * near);
    Isotherm isotherm;
    if (isnan(t))
        return false;
    equation->critical_t = fabs(t - near) < 1e-7 ? near : t;
    equation->blur = 1e-8 + fabs(equation->critical_t - t);
    (void)least_stiffness(equation->critical_t, equation);
    if (equation->critical_t == near && fabs(equation->critical_delta - 1) < 1e-5)
        equation->critical_delta = 1;
    helmholtz_isotherm(equation, equation->critical_t, &isotherm);
    double delta = equation->critical_delta;
    equation->critical_p = 1e-3 * equation->reducing_rho * delta * equation->gas * isotherm.t *
                           (1 + helmholtz_residual(&isotherm, delta).x);
    return equation->critical_p > 0;
}

static double compression(double delta, void *isotherm)
{
    return 1 + helmholtz_residual(isotherm, delta).x;
}

/* The liquid at no pressure, found from the dense side, and the ideal gas of its Gibbs energy. */
static Equilibrium coldest_guess(Isotherm *isotherm)
{
    const double step = 0.02;
    double delta = 4.2;
    while (delta > 1 &&
           !(compression(delta, isotherm) < 0 && compression(delta + step, isotherm) > 0))
        delta -= step;
    double liquid = solve_between(compression, isotherm, delta, delta + step);
    return (Equilibrium){.liquid = liquid,
                         .vapor = liquid * exp(helmholtz_residual(isotherm, liquid).f - 1)};
}

static Equilibrium between(const Outline *outline, int first, double share, double t)
{
    const double *liquid = outline->liquid + first, *vapor = outline->vapor + first;
    return (Equilibrium){.liquid = liquid[0] + share * (liquid[1] - liquid[0]),
                         .vapor = exp((vapor[0] + share * (vapor[1] - vapor[0])) / t)};
}

/* The point below a temperature, and how far it is from there to the next. */
static int point_below(const Helmholtz *equation, double t, double *share)
{
    double depth = sqrt(fmax(1 - t / equation->critical_t, 0)),
           place = fmax((POINTS - 1) * (1 - depth / equation->outline->deepest), 0);
    int first = (int)fmin(place, POINTS - 2);
    *share = place - first;
    return first;
}

/* In the last interval the densities are taken too far apart, since a start inside the loop is
 * lost; but their mean, which Newton's method hardly corrects there, goes straight with t. */
static Equilibrium rough(const Helmholtz *equation, double t)
{
    const Outline *outline = equation->outline;
    double share;
    int first = point_below(equation, t, &share);
    if (first < POINTS - 2)
        return between(outline, first, share, t);
    Equilibrium last = between(outline, first, 0, 1 / outline->coldness[first]);
    double rest = 1 - share, top = equation->critical_delta,
           mean = top + rest * rest * ((last.liquid + last.vapor) / 2 - top),
           half = pow(rest, 0.6) * (last.liquid - last.vapor) / 2;
    return (Equilibrium){.liquid = mean + half, .vapor = mean - half};
}

bool outline_trace(Job *job, Helmholtz *equation, double triple_t)
{
    Outline *outline = NEW(job, Outline, 1);
    if (!find_critical_point(equation) || !(triple_t < 0.95 * equation->critical_t))
        return false;
    outline->deepest = sqrt(1 - triple_t / equation->critical_t);
    Equilibrium line = {0};
    for (int i = 0; i < POINTS; i++) {
        double depth = outline->deepest * (POINTS - 1 - i) / (POINTS - 1),
               t = i ? equation->critical_t * (1 - depth * depth) : triple_t;
        Isotherm isotherm;
        helmholtz_isotherm(equation, t, &isotherm);
        if (i == 0)
            line = coldest_guess(&isotherm);
        else if (i == 1)
            line.vapor *= exp(outline->rise[0] * (1 / t - outline->coldness[0]));
        else
            line = between(outline, i - 2, 2, t);
        if (!helmholtz_equilibrium(&isotherm, &line) || !(line.p > 0 && line.slope > 0))
            return false;
        outline->coldness[i] = 1 / t;
        outline->log_p[i] = log(line.p);
        outline->rise[i] = -t * t * line.slope / line.p;
        outline->liquid[i] = line.liquid;
        outline->vapor[i] = t * log(line.vapor);
    }
    equation->outline = outline;
    equation->rough = rough;
    equation->densest = 1.35 * outline->liquid[0];
    return true;
}

/* The cubic through two points, with the given slopes there. */
static double hermite(double at, const double x[2], const double y[2], double first, double second)
{
    double width = x[1] - x[0], share = (at - x[0]) / width, chord = (y[1] - y[0]) / width;
    return y[0] + (at - x[0]) * (chord + (1 - share) * ((first - chord) * (1 - share) -
                                                        (second - chord) * share));
}

double outline_pressure(const Model *model, double t)
{
    const Helmholtz *equation = model->data;
    const Outline *outline = equation->outline;
    double share;
    int i = point_below(equation, t, &share);
    return exp(hermite(1 / t, outline->coldness + i, outline->log_p + i, outline->rise[i],
                       outline->rise[i + 1]));
}

double outline_boiling(const Model *model, double p)
{
    const Outline *outline = ((const Helmholtz *)model->data)->outline;
    double log_p = log(p);
    int i = 0;
    for (int left = POINTS - 1; left > 1; left -= left / 2)
        i += outline->log_p[i + left / 2] <= log_p ? left / 2 : 0;
    return 1 / hermite(log_p, outline->log_p + i, outline->coldness + i, 1 / outline->rise[i],
                       1 / outline->rise[i + 1]);
}
