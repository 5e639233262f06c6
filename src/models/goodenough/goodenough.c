/* Goodenough's equations as a model. The constants are in templates/constants/goodenough.ini. */
#include "models/goodenough/goodenough.h"

#include "models/shared/clapeyron.h"

#include <math.h>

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

bool goodenough_set_range(Job *job, Model *model)
{
    (void)job;
    model->line = (Range){ICE_POINT, from_fahrenheit(LAST_SOUND_F)};
    model->pressures = (Range){model->formulation->saturation_pressure(model, model->line.low),
                               model->formulation->saturation_pressure(model, model->line.high)};
    return true;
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
    g->if97 = model->companion;
    goodenough_prepare_line(g);
    own_units_adopt(&(OwnUnits){true, 144 / g->work, g->zero, 144, NAN}, model);
    model->gas = g->gas * 1.8e3 * PSI * CUBIC_FOOT_PER_POUND;
    model->traits.conjecture_above = from_fahrenheit(LAST_SOUND_F);
    (void)goodenough_set_range(job, model);
    model->line.high = from_fahrenheit(g->critical);
    model->joins = (Seams){
        {from_fahrenheit(BOILING_F), from_fahrenheit(g->handover), from_fahrenheit(LAST_SOUND_F)},
        3};
    return true;
}

const Formulation GOODENOUGH_FORMULATION = {
    .name = "goodenough",
    .traits = {.critical = true, .doubt = "conjecture", .charted = {550, 1000, 5.45}},
    .borrows = "if97",
    .prepare = prepare,
    .saturation_pressure = saturation_pressure,
    .saturation = goodenough_saturation,
    .states = states,
    .temperatures = goodenough_temperatures};
