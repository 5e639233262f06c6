/* Linde's volume of superheated steam, in psi, °F and ft³/lb, bounded by Marks's pressure. */
#include "models/shared/borrowed_line.h"

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    const Constants *k = &model->constants;
    (void)detail;
    for (const State *end = state + count; state < end; state++) {
        double p = state->p / PSI, t = to_fahrenheit(state->t) + constant_value(k, "", "T0");
        state->v = (constant_value(k, "", "B") * t / p -
                    (1 + constant_value(k, "", "a") * p) *
                        (constant_value(k, "", "C") / (t * t * t) - constant_value(k, "", "D"))) *
                   CUBIC_FOOT_PER_POUND;
    }
    return branch == VAPOR;
}

/* The range takes in the table of Marks and Davis, as far as it was seen. */
static bool prepare(Job *job, Model *model)
{
    (void)job;
    borrowed_set_range(model, from_fahrenheit(420));
    return true;
}

static Range temperatures(const Model *model, double p)
{
    (void)model, (void)p;
    return (Range){ICE_POINT, from_fahrenheit(850)};
}

const Formulation LINDE_FORMULATION = {.name = "linde",
                                       .borrows = "marks",
                                       .prepare = prepare,
                                       .saturation_pressure = borrowed_pressure,
                                       .saturation = borrowed_saturation,
                                       .states = states,
                                       .temperatures = temperatures};
