/* Goodenough's first two trials for the volume, in psi, °F and ft³/lb. They have no saturation line
 * of their own, and borrow equation (A). */
#include "models/goodenough/goodenough.h"

#include <math.h>

/* v + c = BT/p − (1 + a·p^k)·m/Tⁿ. One gives B, the other its logarithm. */
static double volume(const Constants *k, double p, double t)
{
    double absolute = t + constant_value(k, "", "T0"), b = constant_value(k, "", "B");
    double defect = (1 + constant_value(k, "", "a") * (isnan(b) ? sqrt(p) : p)) *
                    constant_antilog(k, "log_m") / pow(absolute, constant_value(k, "", "n"));
    return isnan(b) ? constant_antilog(k, "log_B") * absolute / p - defect
                    : b * absolute / p - defect - constant_value(k, "", "c");
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    for (int i = 0; i < count; i++)
        state[i].v = volume(&model->constants, state[i].p / PSI, to_fahrenheit(state[i].t)) *
                     CUBIC_FOOT_PER_POUND;
    return branch == VAPOR;
}

static double saturation_pressure(const Model *model, double t)
{
    return model->companion->formulation->saturation_pressure(model->companion, t);
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    double rate,
        p = goodenough_pressure(model->companion->data, to_fahrenheit(line->t), &rate) * PSI;
    line->p = line->vapor.p = isnan(line->p) ? p : line->p;
    line->dpdt = p * rate * 1.8;
    return states(model, VAPOR, detail, &line->vapor, 1);
}

const Formulation GOODENOUGH_TRIAL_FORMULATION = {.name = "goodenough-trial",
                                                  .borrows = "goodenough",
                                                  .prepare = goodenough_set_range,
                                                  .saturation_pressure = saturation_pressure,
                                                  .saturation = saturation,
                                                  .states = states,
                                                  .temperatures = goodenough_temperatures};
