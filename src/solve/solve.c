#include "solve/solve.h"

#include "solve/isentrope.h"
#include "solve/path.h"

#include <math.h>

static Outcome by_quality(const Model *model, Given given, double x, Detail detail,
                          Answers *answers)
{
    bool by_p = given.what == GIVEN_P;
    if (!(x >= 0 && x <= 1) || !range_admit(by_p ? model->line_p : model->line, &given.value))
        return OUT_OF_RANGE;
    Saturation line;
    if (!(by_p ? model_saturation_at_p : model_saturation_at_t)(model, given.value, detail, &line))
        return NOT_CONVERGED;
    answers->states[answers->count++] = state_wet(&line, x);
    return SOLVED;
}

static Outcome by_pressure_and_temperature(const Model *model, double p, double t, Detail detail,
                                           Answers *answers)
{
    (void)range_admit(model->line_p, &p);
    Divide divide = model_divide(model, p);
    if (isnan(divide.t))
        return NOT_CONVERGED;
    Phase side = divide_side(divide, t);
    if (side == TWO_PHASE && model->traits.critical && divide.t == model->line.high &&
        model_covers(model, p, t)) {
        side = VAPOR;
        t = divide.t;
    }
    if (side == TWO_PHASE) {
        Given pressure = {GIVEN_P, p};
        bool found = by_quality(model, pressure, 0, detail, answers) == SOLVED &&
                     by_quality(model, pressure, 1, detail, answers) == SOLVED;
        return found ? NEEDS_QUALITY : NOT_CONVERGED;
    }
    if (!model_covers(model, p, t) || (side == LIQUID && !model->traits.liquid))
        return OUT_OF_RANGE;
    State *state = &answers->states[answers->count++];
    if (!model_state(model, p, t, side, detail, state))
        return NOT_CONVERGED;
    state->superheat = divide.boils && side == VAPOR ? t - divide.t : NAN;
    return SOLVED;
}

/* The searches need only v, h and s. This adds what else was asked for, and the superheat. */
static bool add_detail(const Model *model, Detail detail, State *state)
{
    if (state->phase == TWO_PHASE)
        return true;
    State found = *state;
    if (!isnan(found.x)) {
        Saturation line;
        if (!model_saturation_at_t(model, found.t, detail, &line))
            return false;
        *state = state_wet(&line, found.x);
        state->p = found.p;
        return true;
    }
    if (detail > BASIC && !model_state(model, found.p, found.t,
                                       found.phase == LIQUID ? LIQUID : VAPOR, detail, state))
        return false;
    Divide divide = model_divide(model, found.p);
    state->superheat = divide.boils && found.phase == VAPOR ? found.t - divide.t : NAN;
    state->v = found.v, state->rho = found.rho, state->u = found.u, state->h = found.h,
    state->s = found.s;
    return true;
}

static Outcome by_search(const Model *model, Given first, Given second, Answers *answers)
{
    if (first.what == GIVEN_H)
        return model->formulation->states
                   ? isentrope_find(model, first.value, second.value, answers)
                   : OUT_OF_RANGE;
    Path path;
    (first.what == GIVEN_P ? path_along_isobar : path_along_isotherm)(model, first.value, &path);
    return path_find(&path, second, answers);
}

Outcome solve_state(const Model *model, Given first, Given second, Detail detail, Answers *answers)
{
    if (first.what > second.what) {
        Given swapped = first;
        first = second;
        second = swapped;
    }
    answers->count = 0;
    answers->on_seam = false;
    bool supported = first.what == GIVEN_P   ? second.what != GIVEN_P
                     : first.what == GIVEN_T ? second.what >= GIVEN_S
                                             : first.what == GIVEN_H && second.what == GIVEN_S;
    if (!supported)
        return UNSUPPORTED_PAIR;
    if (second.what == GIVEN_X)
        return by_quality(model, first, second.value, detail, answers);
    if (second.what == GIVEN_T)
        return by_pressure_and_temperature(model, first.value, second.value, detail, answers);
    Outcome outcome = by_search(model, first, second, answers);
    for (int i = 0; i < answers->count; i++)
        if (!add_detail(model, detail, &answers->states[i]))
            return NOT_CONVERGED;
    return outcome;
}
