/* Goodenough's vapor. Everything is computed from the primary constants, so that a changed J or m
 * moves every property consistently. They are in templates/constants/goodenough.ini. */
#include "models/goodenough.h"

#include "base/number.h"
#include "models/forms.h"
#include "models/period.h"

#include <math.h>

double goodenough_pressure(const Goodenough *g, double t, double *rate)
{
    double absolute = t + g->zero, theta = (t - 370) / 100;
    double delta = g->sat_delta * (10 - 10 * theta * theta + pow(theta, 4));
    double delta_slope = g->sat_delta * (4 * pow(theta, 3) - 20 * theta) / 100;
    *rate = LN_10 * (g->sat_b / (absolute * absolute) - g->sat_d + 2 * g->sat_e * absolute -
                     delta_slope) -
            g->sat_c / absolute;
    return pow(10, g->sat_a - g->sat_b / absolute - g->sat_c * log10(absolute) -
                       g->sat_d * absolute + g->sat_e * absolute * absolute - delta);
}

Steam goodenough_steam(const Goodenough *g, double p, double t)
{
    double absolute = t + g->zero, square = absolute * absolute;
    double defect = g->m / pow(absolute, g->n), root = g->a * sqrt(p);
    double w = g->work * p * (1 + 2 * root) * defect;
    Steam steam;
    steam.excess = g->gas * absolute / p - (1 + 3 * root) * defect;
    steam.cp = g->alpha + g->beta * absolute + g->gamma / square + g->n * (g->n + 1) * w / absolute;
    steam.i = g->alpha * absolute + g->beta * square / 2 - g->gamma / absolute - (g->n + 1) * w +
              g->work * g->c * p + g->i0;
    steam.s = g->alpha * log(absolute) + g->beta * absolute - g->gamma / (2 * square) -
              g->work * g->gas * log(p) - g->n * w / absolute + g->s0;
    steam.joule_thomson = g->work * ((g->n + 1) * (1 + 3 * root) * defect - g->c) / steam.cp;
    return steam;
}

void goodenough_fill(const Goodenough *g, double liquid_volume, State *state)
{
    double p = state->p / PSI;
    Steam steam = goodenough_steam(g, p, to_fahrenheit(state->t));
    double v = steam.excess + liquid_volume;
    state->v = v * CUBIC_FOOT_PER_POUND;
    state->h = steam.i * BTU_PER_POUND;
    state->u = (steam.i - g->work * p * v) * BTU_PER_POUND;
    state->heat = (steam.i - g->work * g->c * p) * BTU_PER_POUND;
    state->s = steam.s * KILOCALORIE;
    state->cp = steam.cp * KILOCALORIE;
    state->joule_thomson = steam.joule_thomson / (1.8 * PSI);
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    /* The c of equation (B) is v′ at the same pressure, so that an isobar starts from v″. */
    double liquid_volume = goodenough_liquid_volume(
        model->data, to_fahrenheit(model_saturation_temperature(model, state->p)));
    for (int i = 0; i < count; i++)
        goodenough_fill(model->data, liquid_volume, &state[i]);
    return branch == VAPOR;
}

static double saturation_pressure(const Model *model, double t)
{
    double rate;
    return goodenough_pressure(model->data, to_fahrenheit(t), &rate) * PSI;
}

Range goodenough_temperatures(const Model *model, double p)
{
    (void)model;
    (void)p;
    return (Range){ICE_POINT, from_fahrenheit(HOTTEST_F)};
}

static void read_constants(const Constants *constants, Goodenough *g)
{
    const struct {
        const char *name;
        double *target;
    } plain[] = {{"T0", &g->zero},
                 {"sat_A", &g->sat_a},
                 {"sat_C", &g->sat_c},
                 {"sat_delta", &g->sat_delta},
                 {"n", &g->n},
                 {"alpha", &g->alpha},
                 {"beta", &g->beta},
                 {"gamma", &g->gamma},
                 {"c", &g->c},
                 {"i0", &g->i0},
                 {"s0", &g->s0},
                 {"water_c0", &g->water[0]},
                 {"water_c1", &g->water[1]},
                 {"water_c2", &g->water[2]},
                 {"water_c3", &g->water[3]},
                 {"t_critical", &g->critical},
                 {"liquid_a", &g->liquid_a},
                 {"liquid_b", &g->liquid_b},
                 {"latent_log_C", &g->latent_log},
                 {"latent_n", &g->latent_power},
                 {"diameter_0", &g->diameter[0]},
                 {"diameter_1", &g->diameter[1]},
                 {"diameter_2", &g->diameter[2]}},
      logarithms[] = {{"sat_log_B", &g->sat_b}, {"sat_log_D", &g->sat_d}, {"sat_log_E", &g->sat_e},
                      {"log_B", &g->gas},       {"log_m", &g->m},         {"log_3a", &g->a}};
    for (int i = 0; i < COUNT(plain); i++)
        *plain[i].target = constant_value(constants, "", plain[i].name);
    for (int i = 0; i < COUNT(logarithms); i++)
        *logarithms[i].target = pow(10, constant_value(constants, "", logarithms[i].name));
    g->a /= 3;
    g->work = 144 / constant_value(constants, "", "J");
}

static bool prepare(Job *job, Model *model)
{
    Goodenough *g = model->data = NEW(job, Goodenough, 1);
    read_constants(&model->constants, g);
    if (!(g->critical > LAST_SOUND_F + 1 && g->critical < 1000))
        return FAIL(job, constant_find(&model->constants, "t_critical")->place,
                    "t_critical must lie between 601 and 1000; give it in degrees Fahrenheit");
    if (!model_open_plain(job, NOWHERE, "if97", NULL, &g->if97))
        return false;
    goodenough_prepare_line(g);
    period_adopt(&(Period){true, 144 / g->work, g->zero, 144, NAN}, model);
    model->has_critical = true;
    model->line = (Range){ICE_POINT, from_fahrenheit(g->critical)};
    model->joins = (Seams){
        {from_fahrenheit(BOILING_F), from_fahrenheit(g->handover), from_fahrenheit(LAST_SOUND_F)},
        3};
    model->pressures = (Range){saturation_pressure(model, ICE_POINT),
                               saturation_pressure(model, from_fahrenheit(LAST_SOUND_F))};
    model->hot_ceiling = model->pressures.high;
    return true;
}

const Form GOODENOUGH_FORM = {.name = "goodenough",
                              .prepare = prepare,
                              .saturation_pressure = saturation_pressure,
                              .saturation = goodenough_saturation,
                              .states = states,
                              .temperatures = goodenough_temperatures};
