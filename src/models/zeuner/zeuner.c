/* Zeuner's volume of steam, in kgf/m², °C and m³/kg, on Regnault's saturation line; and his heats
 * as Goodenough gives them, in Btu. */
#include "models/shared/borrowed_line.h"

#define KILOGRAM_PER_SQUARE_METRE 9.80665e-6 /* MPa */

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    const Constants *k = &model->constants;
    (void)detail;
    for (const State *end = state + count; state < end; state++) {
        double p = state->p / KILOGRAM_PER_SQUARE_METRE,
               t = to_celsius(state->t) + constant_value(k, "", "T0");
        state->v = (constant_value(k, "", "B") * t - constant_value(k, "", "C") * pow(p, 0.25)) / p;
        double work = model->own_work * state->p * state->v;
        state->u = constant_value(k, "", "u_0") * BTU_PER_POUND + 3 * work;
        state->h = state->u + work;
    }
    return branch == VAPOR;
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    model->own_work = 144 * BTU_PER_POUND /
                      (PSI * CUBIC_FOOT_PER_POUND * constant_value(&model->constants, "", "J"));
    borrowed_set_range(model, model->companion->line.high);
    return true;
}

/* As hot as the example that its source works. */
static Range temperatures(const Model *model, double p)
{
    (void)model, (void)p;
    return (Range){ICE_POINT, from_celsius(350)};
}

const Formulation ZEUNER_FORMULATION = {.name = "zeuner",
                                        .borrows = "regnault",
                                        .prepare = prepare,
                                        .saturation_pressure = borrowed_pressure,
                                        .saturation = borrowed_saturation,
                                        .states = states,
                                        .temperatures = temperatures};
