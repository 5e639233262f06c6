/* Heck's pressure and volume of steam, as Goodenough quotes them, in psi, °F and ft³/lb. */
#include "models/goodenough/goodenough.h"
#include "models/marks/marks.h"

#include <math.h>

static double volume(const Constants *k, double p, double t)
{
    return constant_value(k, "", "B") * (t + constant_value(k, "", "volume_T0")) / p -
           constant_antilog(k, "log_E") / pow(t + 130, 2) -
           constant_antilog(k, "log_F") * pow(p, constant_value(k, "", "p_power")) /
               pow(t + 40, constant_value(k, "", "t_power"));
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    for (int i = 0; i < count; i++)
        state[i].v = volume(&model->constants, state[i].p / PSI, to_fahrenheit(state[i].t)) *
                     CUBIC_FOOT_PER_POUND;
    return branch == VAPOR;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)marks_saturation(model, detail, line);
    line->vapor.p = line->p;
    return states(model, VAPOR, detail, &line->vapor, 1);
}

const Formulation HECK_FORMULATION = {.name = "heck",
                                      .prepare = goodenough_set_range,
                                      .saturation_pressure = marks_pressure,
                                      .saturation = saturation,
                                      .states = states,
                                      .temperatures = goodenough_temperatures};
