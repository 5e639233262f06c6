/* Goodenough's saturation line: from measured heats to 212 °F, from Clapeyron's relation to 600 °F,
 * and from there to the critical point by conjecture. */
#include "base/roots.h"
#include "models/goodenough/goodenough.h"

#include <math.h>

typedef struct {
    double p, rate; /* rate is d(ln p)/dT */
    double liquid_volume, growth, latent, liquid_heat, liquid_entropy;
} Row;

/* The integrals from 0 °C of Callendar's specific heat c′ and of c′/T, without the factor f. */
static double callendar_heat(const Goodenough *g, double celsius)
{
    double z = celsius / 100;
    return g->water[0] * celsius + g->water[1] * log1p(celsius / 20) +
           100 * z * z * (g->water[2] / 2 + g->water[3] * z / 3);
}

static double callendar_entropy(const Goodenough *g, double celsius)
{
    double ice = (32 + g->zero) / 1.8, rise = log1p(celsius / ice);
    double linear = celsius - ice * rise, square = celsius * celsius / 2 - ice * linear;
    return g->water[0] * rise + g->water[1] * (log1p(celsius / 20) - rise) / (ice - 20) +
           g->water[2] * linear / 100 + g->water[3] * square / 1e4;
}

static double formula_volume(const Goodenough *g, double t)
{
    return g->liquid_a - g->liquid_b * log10(g->critical - t);
}

/* The text gives no volumes of the liquid below 280 °F, so IF97's stand in. */
static double measured_volume(const Goodenough *g, double t)
{
    Saturation line;
    return model_saturation_at_t(g->if97, from_fahrenheit(t), BASIC, &line)
               ? line.liquid.v / CUBIC_FOOT_PER_POUND
               : NAN;
}

double goodenough_liquid_volume(const Goodenough *g, double t)
{
    return t <= g->handover ? measured_volume(g, t) : formula_volume(g, t);
}

static Row sound_row(const Goodenough *g, double t)
{
    Row row;
    double absolute = t + g->zero;
    row.p = goodenough_pressure(g, t, &row.rate);
    Steam steam = goodenough_steam(g, row.p, t);
    row.liquid_volume = goodenough_liquid_volume(g, t);
    row.growth = steam.excess; /* v″ − v′, by (B) */
    if (t <= BOILING_F) {
        row.liquid_heat = 1.8 * g->calorie * callendar_heat(g, (t - 32) / 1.8);
        row.liquid_entropy = g->calorie * callendar_entropy(g, (t - 32) / 1.8);
        row.latent = steam.i - row.liquid_heat;
    } else {
        /* Clapeyron's relation, with the slope of (A) */
        row.latent = g->work * row.p * row.growth * absolute * row.rate;
        row.liquid_heat = steam.i - row.latent;
        row.liquid_entropy = steam.s - row.latent / absolute;
    }
    return row;
}

/* All but the entropy. The sum of the densities and the difference of the volumes give a quadratic.
 */
static Row conjectured_row(const Goodenough *g, double t)
{
    Row row = {0};
    row.p = goodenough_pressure(g, t, &row.rate);
    row.latent = pow(10, g->latent_log) * pow(fmax(g->critical - t, 0), g->latent_power);
    row.growth = row.latent / (g->work * row.p * (t + g->zero) * row.rate);
    double densities = g->diameter[0] - t * (g->diameter[1] + t * g->diameter[2]),
           product = densities * row.growth;
    row.liquid_volume = (2 - product + sqrt(4 + product * product)) / (2 * densities);
    row.liquid_heat = g->mean_heat + g->mean_slope * (t - LAST_SOUND_F) - row.latent / 2;
    return row;
}

/* T·ds′ = di′ − A·v′·dp, integrated by parts, in z = (critical − t)^¼ to smooth the critical point.
 */
static double entropy_integrand(double z, void *context)
{
    const Goodenough *g = context;
    double t = g->critical - pow(z, 4), absolute = t + g->zero;
    Row row = conjectured_row(g, t);
    return 4 * z * z * z *
           (row.liquid_heat / absolute - g->work * row.liquid_volume * row.p * row.rate) / absolute;
}

static double conjectured_entropy(const Goodenough *g, double t, double liquid_heat)
{
    double integral = integrate(entropy_integrand, (void *)g, pow(fmax(g->critical - t, 0), 0.25),
                                pow(g->critical - LAST_SOUND_F, 0.25), 4);
    return g->last_entropy + liquid_heat / (t + g->zero) - g->last_heat / (LAST_SOUND_F + g->zero) +
           integral;
}

static double volume_gap(double t, void *context)
{
    return formula_volume(context, t) - measured_volume(context, t);
}

static double mean_heat(const Goodenough *g, double t)
{
    Row row = sound_row(g, t);
    return row.liquid_heat + row.latent / 2;
}

void goodenough_prepare_line(Goodenough *g)
{
    /* The mean Btu is a 180th of the heat from 32 to 212 °F. */
    g->calorie = 100 / callendar_heat(g, 100);
    /* The formula for v′ takes over where it crosses the measured volumes; if changed constants
     * leave no crossing, where the author starts it. */
    double crossing = solve_between(volume_gap, g, 280, 360);
    g->handover = isnan(crossing) ? 280 : crossing;
    Row last = sound_row(g, LAST_SOUND_F);
    g->last_heat = last.liquid_heat;
    g->last_entropy = last.liquid_entropy;
    g->mean_heat = mean_heat(g, LAST_SOUND_F);
    g->mean_slope = (mean_heat(g, LAST_SOUND_F + 0.01) - mean_heat(g, LAST_SOUND_F - 0.01)) / 0.02;
}

bool goodenough_saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    const Goodenough *g = model->data;
    double t = line->t >= model->line.high ? g->critical : to_fahrenheit(line->t);
    line->conjecture = t > LAST_SOUND_F;
    Row row = line->conjecture ? conjectured_row(g, t) : sound_row(g, t);
    if (isnan(line->p))
        line->p = line->vapor.p = row.p * PSI;
    double feed_work = g->work * row.p * row.liquid_volume;
    State *liquid = &line->liquid, *vapor = &line->vapor;
    line->dpdt = row.p * row.rate * PSI * 1.8;
    liquid->v = row.liquid_volume * CUBIC_FOOT_PER_POUND;
    liquid->h = row.liquid_heat * BTU_PER_POUND;
    liquid->u = (row.liquid_heat - feed_work) * BTU_PER_POUND;
    liquid->s =
        (line->conjecture ? conjectured_entropy(g, t, row.liquid_heat) : row.liquid_entropy) *
        KILOCALORIE;
    line->change.h = row.latent * BTU_PER_POUND;
    line->change.s = row.latent / (t + g->zero) * KILOCALORIE;
    line->external_heat = g->work * row.p * row.growth * BTU_PER_POUND;
    line->change.u = line->change.h - line->external_heat;
    if (line->conjecture) {
        vapor->v = (row.liquid_volume + row.growth) * CUBIC_FOOT_PER_POUND;
        vapor->h = liquid->h + line->change.h;
        vapor->u = liquid->u + line->change.u;
        vapor->s = liquid->s + line->change.s;
        return true;
    }
    goodenough_fill(g, row.liquid_volume, vapor);
    double celsius = (t - 32) / 1.8, z = celsius / 100;
    if (t <= BOILING_F)
        liquid->cp =
            KILOCALORIE * g->calorie *
            (g->water[0] + g->water[1] / (celsius + 20) + z * (g->water[2] + z * g->water[3]));
    /* Up to 212 °F the author takes q′ and i′ for the same. */
    liquid->heat = t <= BOILING_F ? liquid->h : vapor->heat - line->change.h;
    return true;
}
