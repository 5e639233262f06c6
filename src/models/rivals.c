/* The formulas that Goodenough compares with his own. Each gives only what the Bulletin quotes of
 * it. Units are psi, °F, ft³/lb and Btu; the constants are in templates/constants. */
#include "base/number.h"
#include "models/forms.h"
#include "models/goodenough.h"

#include <math.h>

static double value(const Model *model, const char *name)
{
    return constant_value(&model->constants, "", name);
}

static double antilog(const Model *model, const char *name)
{
    return pow(10, value(model, name));
}

/* Marks's pressure formula, which Heck also uses. `rate` is d(ln p)/dT. */
static double marks_pressure(const Model *model, double t, double *rate)
{
    double absolute = t + value(model, "T0");
    double b = antilog(model, "sat_log_B"), c = antilog(model, "sat_log_C"),
           d = antilog(model, "sat_log_D");
    *rate = LN_10 * (b / (absolute * absolute) - c + 2 * d * absolute);
    return pow(10, value(model, "sat_A") - b / absolute - c * absolute + d * absolute * absolute);
}

static double heck_volume(const Model *model, double p, double t)
{
    return value(model, "B") * (t + value(model, "volume_T0")) / p -
           antilog(model, "log_E") / pow(t + 130, 2) -
           antilog(model, "log_F") * pow(p, value(model, "p_power")) /
               pow(t + 40, value(model, "t_power"));
}

/* Goodenough's first two trials: v + c = BT/p − (1 + a·p^k)·m/Tⁿ. One gives B, the other its log.
 */
static double trial_volume(const Model *model, double p, double t)
{
    double absolute = t + value(model, "T0");
    bool first = !isnan(value(model, "B"));
    double defect = (1 + value(model, "a") * (first ? p : sqrt(p))) * antilog(model, "log_m") /
                    pow(absolute, value(model, "n"));
    return first ? value(model, "B") * absolute / p - defect - value(model, "c")
                 : antilog(model, "log_B") * absolute / p - defect;
}

/* The trials have no saturation line of their own, and borrow equation (A) from their companion. */
static double pressure(const Model *model, double t, double *rate)
{
    return model->companion ? goodenough_pressure(model->companion->data, t, rate)
                            : marks_pressure(model, t, rate);
}

static double volume(const Model *model, double p, double t)
{
    return (model->companion ? trial_volume : heck_volume)(model, p / PSI, to_fahrenheit(t)) *
           CUBIC_FOOT_PER_POUND;
}

static double saturation_pressure(const Model *model, double t)
{
    double rate;
    return pressure(model, to_fahrenheit(t), &rate) * PSI;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    double rate, p = pressure(model, to_fahrenheit(line->t), &rate) * PSI;
    if (isnan(line->p))
        line->p = p;
    line->dpdt = p * rate * 1.8;
    line->vapor.v = volume(model, line->p, line->t);
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    for (int i = 0; i < count; i++)
        state[i].v = volume(model, state[i].p, state[i].t);
    return branch == VAPOR;
}

/* The volume formulas are held to the range of Goodenough's own. */
static bool prepare_volumes(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){ICE_POINT, from_fahrenheit(LAST_SOUND_F)};
    model->pressures = (Range){saturation_pressure(model, model->line.low),
                               saturation_pressure(model, model->line.high)};
    return true;
}

static bool prepare_trial(Job *job, Model *model)
{
    return model_open_plain(job, NOWHERE, "goodenough", NULL, &model->companion) &&
           prepare_volumes(job, model);
}

static bool prepare_marks(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){ICE_POINT, from_fahrenheit(706.3)};
    return true;
}

static bool prepare_davis(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){from_fahrenheit(BOILING_F), from_fahrenheit(400)};
    return true;
}

static bool davis_saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    double t = to_fahrenheit(line->t), rise = t - BOILING_F;
    line->vapor.h =
        (value(model, "i_212") + rise * (value(model, "i_1") - rise * value(model, "i_2"))) *
        BTU_PER_POUND;
    line->change.h = antilog(model, "latent_log_C") *
                     pow(value(model, "t_critical") - t, value(model, "latent_n")) * BTU_PER_POUND;
    return true;
}

const Form MARKS_FORM = {.name = "marks",
                         .prepare = prepare_marks,
                         .saturation_pressure = saturation_pressure,
                         .saturation = saturation};
const Form HECK_FORM = {.name = "heck",
                        .prepare = prepare_volumes,
                        .saturation_pressure = saturation_pressure,
                        .saturation = saturation,
                        .states = states,
                        .temperatures = goodenough_temperatures};
const Form GOODENOUGH_TRIAL_FORM = {.name = "goodenough-trial",
                                    .prepare = prepare_trial,
                                    .saturation_pressure = saturation_pressure,
                                    .saturation = saturation,
                                    .states = states,
                                    .temperatures = goodenough_temperatures};
const Form DAVIS_FORM = {.name = "davis", .prepare = prepare_davis, .saturation = davis_saturation};
