#include "models/shared/equilibrium.h"

#include "base/roots.h"

#include <math.h>

/* Newton's method inside a bracket. It starts outside the loop of the isotherm, on the side asked
 * for; that side is convex (liquid) or concave (vapor), so the steps never enter the loop. */
double helmholtz_density(const Isotherm *isotherm, double p, Phase branch)
{
    const Helmholtz *equation = isotherm->equation;
    double t = isotherm->t, low = 0, high = equation->densest;
    double target = 1e3 * p / (equation->reducing_rho * equation->gas * t);
    if (t == equation->critical_t && p == equation->critical_p)
        return equation->critical_delta;
    double delta = branch == LIQUID && t < equation->critical_t
                       ? 1.02 * equation->rough(equation, t).liquid
                       : fmin(target, 2.5);
    for (int round = 0; round < 200; round++) {
        Potential r = helmholtz_residual(isotherm, delta);
        double error = delta * (1 + r.x) - target, slope = 1 + 2 * r.x + r.xx;
        double next = delta - error / slope;
        if (slope > 0 && fabs(next - delta) < 1e-8 * delta * fmin(slope, 1))
            return next;
        if (fabs(error) < 2e-15 * target)
            return delta;
        *(error < 0 ? &low : &high) = delta;
        if (high - low < 1e-15 * delta)
            return high < equation->densest ? delta : NAN;
        delta = slope > 0 && next > low && next < high ? next : (low + high) / 2;
    }
    return NAN;
}

double helmholtz_stiffness(double delta, void *isotherm)
{
    Potential r = helmholtz_residual(isotherm, delta);
    return 1 + 2 * r.x + r.xx;
}

static double stiffness_per_density(double delta, void *isotherm)
{
    return helmholtz_stiffness(delta, isotherm) / delta;
}

/* Equal pressure and equal Gibbs energy, by Newton's method in the two densities. Within 0.01 K of
 * the critical point the two differences would be lost in rounding, so there they are integrated
 * from their slopes instead. The densities are good to about 1e-10, and to 1e-7 within 1e-5 K. */
bool helmholtz_equilibrium(const Isotherm *isotherm, Equilibrium *equilibrium)
{
    const Helmholtz *equation = isotherm->equation;
    double t = isotherm->t, gap = equation->critical_t - t, middle = equation->critical_delta;
    bool critical = gap < equation->blur;
    double liquid = critical ? middle : equilibrium->liquid,
           vapor = critical ? middle : equilibrium->vapor;
    double last = INFINITY;
    Potential l, v;
    for (int round = 0;; round++) {
        l = helmholtz_residual(isotherm, liquid);
        v = helmholtz_residual(isotherm, vapor);
        if (critical || last < 1e-13)
            break;
        double pressure = vapor * (1 + v.x) - liquid * (1 + l.x);
        double gibbs = v.x + v.f - l.x - l.f + log(vapor / liquid);
        if (gap < 0.01) {
            pressure = integrate(helmholtz_stiffness, (void *)isotherm, liquid, vapor, 4);
            gibbs = integrate(stiffness_per_density, (void *)isotherm, liquid, vapor, 4);
        }
        double spread = 1 / liquid - 1 / vapor;
        double liquid_step = (gibbs - pressure / vapor) / (spread * (1 + 2 * l.x + l.xx));
        double vapor_step = (gibbs - pressure / liquid) / (spread * (1 + 2 * v.x + v.xx));
        double size =
            (fabs(liquid_step) / liquid + fabs(vapor_step) / vapor) / fmin(liquid - vapor, 1);
        /* Steps that are small and have stopped shrinking are noise; the surer, the more rounds. */
        if (size > last / 2 && size < round * (1e-9 + 1e-10 / gap))
            break;
        liquid += liquid_step;
        vapor += vapor_step;
        last = size;
        if (round > 60 || !(vapor > 0 && vapor < middle && liquid > middle))
            return false;
    }
    double scale = 1e-3 * equation->reducing_rho * equation->gas;
    double entropy_rise = v.t - v.f - l.t + l.f - log(vapor / liquid);
    *equilibrium = (Equilibrium){
        liquid, vapor,
        critical ? equation->critical_p : fmin(scale * t * vapor * (1 + v.x), equation->critical_p),
        scale * (critical ? middle * (1 + v.x - v.xt) : entropy_rise / (1 / vapor - 1 / liquid))};
    return true;
}

static bool equilibrium_at(const Model *model, double t, Isotherm *isotherm,
                           Equilibrium *equilibrium)
{
    const Helmholtz *equation = model->data;
    helmholtz_isotherm(equation, t, isotherm);
    *equilibrium = equation->rough(equation, t);
    return helmholtz_equilibrium(isotherm, equilibrium);
}

double helmholtz_saturation_pressure(const Model *model, double t)
{
    Isotherm isotherm;
    Equilibrium equilibrium;
    return equilibrium_at(model, t, &isotherm, &equilibrium) ? equilibrium.p : NAN;
}

/* Newton's method on ln p against 1/T, which is nearly a straight line. */
double helmholtz_boiling(const Model *model, double p, double guess)
{
    double t = guess;
    for (int round = 0; round < 40; round++) {
        Isotherm isotherm;
        Equilibrium line;
        if (!equilibrium_at(model, t, &isotherm, &line))
            return NAN;
        double next = t / (1 + log(line.p / p) * line.p / (t * line.slope));
        if (fabs(next - t) < 1e-10 * t)
            return next;
        t = fmin(next, model->line.high);
    }
    return NAN;
}

bool helmholtz_saturation(const Model *model, Detail detail, Saturation *line)
{
    Isotherm isotherm;
    Equilibrium equilibrium;
    (void)detail;
    if (!equilibrium_at(model, line->t, &isotherm, &equilibrium))
        return false;
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = equilibrium.p;
    line->dpdt = equilibrium.slope;
    helmholtz_state(&isotherm, equilibrium.liquid, &line->liquid);
    helmholtz_state(&isotherm, equilibrium.vapor, &line->vapor);
    return true;
}

bool helmholtz_states(const Model *model, Phase branch, Detail detail, State *states, int count)
{
    (void)detail;
    for (State *state = states; state < states + count; state++) {
        Isotherm isotherm;
        helmholtz_isotherm(model->data, state->t, &isotherm);
        double delta = helmholtz_density(&isotherm, state->p, branch);
        if (isnan(delta))
            return false;
        helmholtz_state(&isotherm, delta, state);
    }
    return true;
}

int helmholtz_region(const Model *model, Phase branch, double p, double t)
{
    (void)model, (void)branch, (void)p, (void)t;
    return 0;
}
