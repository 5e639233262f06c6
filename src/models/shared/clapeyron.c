#include "models/shared/clapeyron.h"

#include <math.h>

void own_units_adopt(const OwnUnits *own, Model *model)
{
    double heat =
        own->english ? BTU_PER_POUND / (PSI * CUBIC_FOOT_PER_POUND) : KILOCALORIE / MM_MERCURY;
    model->own_work = heat * own->weight / own->joule;
    model->own_zero = -(own->english ? from_fahrenheit : from_celsius)(-own->zero);
}

void clapeyron_saturation(const OwnUnits *own, Measured row, Saturation *line)
{
    double pressure = own->english ? PSI : MM_MERCURY;
    double heat = own->english ? BTU_PER_POUND : KILOCALORIE;
    double volume = own->english ? CUBIC_FOOT_PER_POUND : 1;
    if (isnan(line->p))
        line->p = row.p * pressure;
    double absolute = row.t + own->zero, latent = row.total_heat - row.heat_of_liquid;
    double growth = own->joule * latent / (absolute * row.slope * own->weight);
    double external = line->p / pressure * own->weight * growth / own->joule;
    line->dpdt = row.slope * pressure * (own->english ? 1.8 : 1);
    line->external_heat = external * heat;
    line->liquid.heat = row.heat_of_liquid * heat;
    line->vapor.heat = row.total_heat * heat;
    line->change.h = latent * heat;
    line->change.u = (latent - external) * heat;
    line->change.v = growth * volume;
    line->change.s = latent / absolute * KILOCALORIE;
    line->liquid.v = own->liquid_volume * volume;
    line->vapor.v = (growth + own->liquid_volume) * volume;
    line->liquid.s = row.entropy_of_liquid * KILOCALORIE;
    line->vapor.s = line->liquid.s + line->change.s;
}
