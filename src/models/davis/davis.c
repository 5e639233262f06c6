/* Davis's heat content and latent heat, as Goodenough quotes them, in °F and Btu. */
#include "models/model.h"

#include <math.h>

static bool prepare(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){from_fahrenheit(212), from_fahrenheit(400)};
    return true;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    const Constants *k = &model->constants;
    double t = to_fahrenheit(line->t), rise = t - 212;
    line->vapor.h = (constant_value(k, "i_", "212") +
                     rise * (constant_value(k, "i_", "1") - rise * constant_value(k, "i_", "2"))) *
                    BTU_PER_POUND;
    line->change.h =
        constant_antilog(k, "latent_log_C") *
        pow(constant_value(k, "", "t_critical") - t, constant_value(k, "", "latent_n")) *
        BTU_PER_POUND;
    return true;
}

const Formulation DAVIS_FORMULATION = {
    .name = "davis", .prepare = prepare, .saturation = saturation};
