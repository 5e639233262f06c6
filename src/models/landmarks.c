#include "models/landmarks.h"

#include "models/water.h"

void landmarks_begin(Model *model)
{
    Reach reach = model->traits.charted;
    model->landmarks = model->traits.other_substance
                           ? (Landmarks){.triple_t = NAN, .critical_rho = NAN}
                           : (Landmarks){TRIPLE_T, CRITICAL_RHO, .densest_below = 278};
    model->frames = (Frames){.coldest = ICE_POINT,
                             .isotherm_step = 50,
                             .pressures = {1e-3, 50},
                             .volumes = {0.9e-3, 100},
                             .entropies = {0, 9.2},
                             .isentropes = {0.1, 10.5},
                             .isenthalps = {100, 4100},
                             .mollier_entropies = {reach.least_entropy, 9},
                             .mollier_enthalpy = 2000};
    if (reach.celsius > 0) {
        model->frames.hottest_celsius = from_celsius(reach.celsius);
        model->frames.hottest_fahrenheit = from_fahrenheit(reach.fahrenheit);
    }
}

/* A refrigerator is not run in a deep vacuum, so the charts begin at a tenth of an atmosphere. */
#define LEAST_CHARTED_P 0.01

void frames_from_line(Model *model)
{
    Frames *frames = &model->frames;
    /* A substance that is still solid at 0 °C is no refrigerant, and is charted as water is. */
    bool refrigerant = model->line.low < ICE_POINT;
    double p = fmax(model->line_p.low, refrigerant ? LEAST_CHARTED_P : 1e-3),
           hottest = fmin(model->formulation->temperatures(model, p).high, 1.4 * model->line.high);
    Saturation cold, top;
    State hot;
    if (!model_saturation_at_p(model, p, BASIC, &cold) ||
        !model_saturation_at_t(model, model->line.high, BASIC, &top) ||
        !model_state(model, p, hottest, VAPOR, BASIC, &hot))
        return;
    double span = hottest - cold.t;
    *frames =
        (Frames){.coldest = cold.t,
                 .hottest_celsius = from_celsius(10 * floor(to_celsius(hottest) / 10)),
                 .hottest_fahrenheit = from_fahrenheit(20 * floor(to_fahrenheit(hottest) / 20)),
                 .isotherm_step = span > 400   ? 50
                                  : span > 260 ? 20
                                               : 10,
                 .pressures = {p, fmin(2.2 * top.p, model->pressures.high)},
                 .volumes = {0.9 * cold.liquid.v, hot.v},
                 .entropies = {cold.liquid.s, hot.s},
                 .isentropes = {refrigerant ? top.vapor.s : cold.liquid.s, hot.s},
                 .isenthalps = {cold.liquid.h, hot.h},
                 .least_enthalpy = cold.liquid.h,
                 .mollier_entropies = {top.vapor.s, hot.s},
                 .mollier_enthalpy = fmin(top.vapor.h, cold.vapor.h - 0.2 * cold.change.h),
                 .worked_on_ph = refrigerant};
}
