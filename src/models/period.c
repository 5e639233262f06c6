#include "models/period.h"

#include <math.h>

void period_adopt(const Period *period, Model *model)
{
    double heat =
        period->english ? BTU_PER_POUND / (PSI * CUBIC_FOOT_PER_POUND) : KILOCALORIE / MM_MERCURY;
    model->own_work = heat * period->weight / period->joule;
    model->own_zero = -(period->english ? from_fahrenheit : from_celsius)(-period->zero);
}

void period_saturation(const Period *period, PeriodRow row, Saturation *line)
{
    double pressure = period->english ? PSI : MM_MERCURY;
    double heat = period->english ? BTU_PER_POUND : KILOCALORIE;
    double volume = period->english ? CUBIC_FOOT_PER_POUND : 1;
    if (isnan(line->p))
        line->p = row.p * pressure;
    double absolute = row.t + period->zero, latent = row.total_heat - row.heat_of_liquid;
    double growth = period->joule * latent / (absolute * row.slope * period->weight);
    double external = line->p / pressure * period->weight * growth / period->joule;
    line->dpdt = row.slope * pressure * (period->english ? 1.8 : 1);
    line->external_heat = external * heat;
    line->liquid.heat = row.heat_of_liquid * heat;
    line->vapor.heat = row.total_heat * heat;
    line->change.h = latent * heat;
    line->change.u = (latent - external) * heat;
    line->change.v = growth * volume;
    line->change.s = latent / absolute * KILOCALORIE;
    line->liquid.v = period->liquid_volume * volume;
    line->vapor.v = (growth + period->liquid_volume) * volume;
    line->liquid.s = row.entropy_of_liquid * KILOCALORIE;
    line->vapor.s = line->liquid.s + line->change.s;
}
