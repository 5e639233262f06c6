/* Heck's pressure and volume of steam, as Goodenough quotes them, in psi, °F and ft³/lb. */
#include "models/goodenough/goodenough.h"
#include "models/marks/marks.h"

#include <math.h>

/* Goodenough holds the equations good to about this temperature at saturation, °F. */
#define LAST_VOUCHED_F 500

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
    bool beyond = state->p > marks_pressure(model, model->traits.conjecture_above) * (1 + 1e-12);
    for (int i = 0; i < count; i++) {
        state[i].v = volume(&model->constants, state[i].p / PSI, to_fahrenheit(state[i].t)) *
                     CUBIC_FOOT_PER_POUND;
        state[i].conjecture = beyond;
    }
    return branch == VAPOR;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)marks_saturation(model, detail, line);
    line->vapor.p = line->p;
    bool found = states(model, VAPOR, detail, &line->vapor, 1);
    line->conjecture = line->vapor.conjecture;
    return found;
}

static bool prepare(Job *job, Model *model)
{
    model->traits.conjecture_above = from_fahrenheit(LAST_VOUCHED_F);
    return goodenough_set_range(job, model);
}

const Formulation HECK_FORMULATION = {.name = "heck",
                                      .traits = {.doubt = "unvouched"},
                                      .prepare = prepare,
                                      .saturation_pressure = marks_pressure,
                                      .saturation = saturation,
                                      .states = states,
                                      .temperatures = goodenough_temperatures};
