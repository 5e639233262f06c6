#include "models/marks/marks.h"

#include "base/number.h"

#include <math.h>

/* In psi, with d(ln p)/dT per °F in `rate`. */
static double pressure(const Constants *k, double kelvin, double *rate)
{
    double absolute = to_fahrenheit(kelvin) + constant_value(k, "", "T0");
    double b = constant_antilog(k, "sat_log_B"), c = constant_antilog(k, "sat_log_C"),
           d = constant_antilog(k, "sat_log_D");
    *rate = LN_10 * (b / (absolute * absolute) - c + 2 * d * absolute);
    return pow(10, constant_value(k, "", "sat_A") - b / absolute - c * absolute +
                       d * absolute * absolute);
}

double marks_pressure(const Model *model, double t)
{
    double rate;
    return pressure(&model->constants, t, &rate) * PSI;
}

bool marks_saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    double rate, p = pressure(&model->constants, line->t, &rate) * PSI;
    line->p = isnan(line->p) ? p : line->p;
    line->dpdt = p * rate * 1.8;
    return true;
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){ICE_POINT, from_fahrenheit(706.3)};
    return true;
}

const Formulation MARKS_FORMULATION = {.name = "marks",
                                       .prepare = prepare,
                                       .saturation_pressure = marks_pressure,
                                       .saturation = marks_saturation};
