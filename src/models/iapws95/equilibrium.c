/* IAPWS-95 solved for density: at a given pressure, and for two phases in equilibrium. */
#include "base/roots.h"
#include "models/iapws95/iapws95.h"
#include "models/water.h"

#include "models/shared/fluid.h"
#include <math.h>

/* Above every density of the fluid at 1000 MPa. */
#define DENSEST (1400 / CRITICAL_RHO)

/* Newton's method inside a bracket. It starts outside the loop of the isotherm, on the side asked
 * for; that side is convex (liquid) or concave (vapor), so the steps never enter the loop. */
double iapws95_density(const Isotherm95 *isotherm, double p, Phase branch)
{
    double t = isotherm->t, low = 0, high = DENSEST;
    double target = 1e3 * p / (CRITICAL_RHO * isotherm->water->gas * t);
    if (t == CRITICAL_T && p == CRITICAL_P)
        return 1;
    double delta = branch == LIQUID && t < CRITICAL_T ? 1.02 * rough_liquid(t) : fmin(target, 2.5);
    for (int round = 0; round < 200; round++) {
        Potential r = iapws95_residual(isotherm, delta);
        double error = delta * (1 + r.x) - target, slope = 1 + 2 * r.x + r.xx;
        double next = delta - error / slope;
        if (slope > 0 && fabs(next - delta) < 1e-8 * delta * fmin(slope, 1))
            return next;
        if (fabs(error) < 2e-15 * target)
            return delta;
        *(error < 0 ? &low : &high) = delta;
        if (high - low < 1e-15 * delta)
            return high < DENSEST ? delta : NAN;
        delta = slope > 0 && next > low && next < high ? next : (low + high) / 2;
    }
    return NAN;
}

static double stiffness(double delta, void *isotherm)
{
    Potential r = iapws95_residual(isotherm, delta);
    return 1 + 2 * r.x + r.xx;
}

static double stiffness_per_density(double delta, void *isotherm)
{
    return stiffness(delta, isotherm) / delta;
}

/* Equal pressure and equal Gibbs energy, by Newton's method in the two densities. Within 0.01 K of
 * the critical point the two differences would be lost in rounding, so there they are integrated
 * from their slopes instead. The densities are good to about 1e-10, and to 1e-7 within 1e-5 K. */
bool iapws95_equilibrium(const Isotherm95 *isotherm, Equilibrium *equilibrium)
{
    double t = isotherm->t, gap = CRITICAL_T - t;
    bool critical = gap < 1e-9;
    double liquid = critical ? 1 : rough_liquid(t), vapor = critical ? 1 : rough_vapor(t);
    double last = INFINITY;
    Potential l, v;
    for (int round = 0;; round++) {
        l = iapws95_residual(isotherm, liquid);
        v = iapws95_residual(isotherm, vapor);
        if (critical || last < 1e-13)
            break;
        double pressure = vapor * (1 + v.x) - liquid * (1 + l.x);
        double gibbs = v.x + v.f - l.x - l.f + log(vapor / liquid);
        if (gap < 0.01) {
            pressure = integrate(stiffness, (void *)isotherm, liquid, vapor, 4);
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
        if (round > 60 || !(vapor > 0 && vapor < 1 && liquid > 1))
            return false;
    }
    double scale = 1e-3 * CRITICAL_RHO * isotherm->water->gas;
    double entropy_rise = v.t - v.f - l.t + l.f - log(vapor / liquid);
    *equilibrium = (Equilibrium){
        liquid, vapor, critical ? CRITICAL_P : fmin(scale * t * vapor * (1 + v.x), CRITICAL_P),
        scale * (critical ? 1 + v.x - v.xt : entropy_rise / (1 / vapor - 1 / liquid))};
    return true;
}
