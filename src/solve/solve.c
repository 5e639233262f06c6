#include "solve/solve.h"

#include "solve/isobar.h"
#include "solve/lines.h"
#include "solve/quick.h"

#include <math.h>

static Outcome by_quality(const Model *model, Given given, double x, Detail detail,
                          Answers *answers)
{
    bool by_p = given.what == GIVEN_P;
    if (!range_admit(by_p ? model->line_p : model->line, &given.value))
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

/* The searches need only u, h, s and v. This adds what else was asked for, and the superheat. */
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

static Outcome by_superheat(const Model *model, Given given, double superheat, Detail detail,
                            Answers *answers)
{
    bool by_p = given.what == GIVEN_P;
    double at = by_p ? given.value : given.value - superheat;
    if (!model->formulation->states || !range_admit(by_p ? model->line_p : model->line, &at))
        return OUT_OF_RANGE;
    double p = by_p ? at : model->formulation->saturation_pressure(model, at);
    double t = by_p ? model_saturation_temperature(model, at) + superheat : given.value;
    if (!isnan(p + t) && !model_covers(model, p, t))
        return OUT_OF_RANGE;
    if (isnan(p + t) || !model_state(model, p, t, VAPOR, detail, answers->states))
        return NOT_CONVERGED;
    answers->states[answers->count++].superheat = superheat;
    return SOLVED;
}

static Outcome by_following(const Model *model, Given first, Given second, Detail detail,
                            Answers *answers)
{
    Isobar isobar;
    if (first.what == GIVEN_P) {
        isobar_lay(model, first.value, &isobar);
        isobar_find(&isobar, second, answers);
    } else if (first.what == GIVEN_T) {
        find_on_isotherm(model, first.value, second, answers);
    } else if (first.what == GIVEN_X || first.what == GIVEN_SUPERHEAT) {
        find_beside_line(model, first, second, answers);
    } else if (model->formulation->saturation_pressure) {
        find_across_isobars(model, first, second, answers);
    }
    for (int i = 0; i < answers->count; i++)
        answers->failed |= !add_detail(model, detail, &answers->states[i]);
    return answers_judge(answers, model);
}

/* Steam of no superheat is taken to be dry and saturated. */
Given given_plainly(Given given)
{
    if (given.what == GIVEN_RHO)
        return (Given){GIVEN_V, 1 / given.value};
    if (given.what == GIVEN_MOISTURE)
        return (Given){GIVEN_X, 1 - given.value};
    return given.what == GIVEN_SUPERHEAT && given.value == 0 ? (Given){GIVEN_X, 1} : given;
}

static bool is_possible(Given given)
{
    if (given.what == GIVEN_X)
        return given.value >= 0 && given.value <= 1;
    return isfinite(given.value) &&
           (given.value > 0 || (given.what >= GIVEN_S && given.what <= GIVEN_H));
}

Outcome solve_by_search(const Model *model, Given first, Given second, Detail detail,
                        Answers *answers)
{
    first = given_plainly(first);
    second = given_plainly(second);
    if (first.what > second.what)
        return solve_by_search(model, second, first, detail, answers);
    answers_clear(answers);
    if (first.what == second.what || (first.what == GIVEN_SUPERHEAT && second.what == GIVEN_X))
        return DEPENDENT_PAIR;
    if (!is_possible(first) || !is_possible(second))
        return OUT_OF_RANGE;
    if (second.what == GIVEN_T)
        return by_pressure_and_temperature(model, first.value, second.value, detail, answers);
    if (second.what == GIVEN_SUPERHEAT)
        return by_superheat(model, first, second.value, detail, answers);
    if (second.what == GIVEN_X)
        return by_quality(model, first, second.value, detail, answers);
    return by_following(model, first, second, detail, answers);
}

void given_in_order(Given first, Given second, Given pair[2])
{
    first = given_plainly(first);
    second = given_plainly(second);
    pair[0] = first.what < second.what ? first : second;
    pair[1] = first.what < second.what ? second : first;
}

Outcome solve_state(const Model *model, Given first, Given second, Detail detail, Answers *answers)
{
    Given pair[2];
    given_in_order(first, second, pair);
    if (!quick_solve(model, pair, answers->states))
        return solve_by_search(model, first, second, detail, answers);
    answers_clear(answers);
    answers->count = 1;
    quick_add_detail(model, detail, 1, answers->states);
    quick_add_superheat(model, answers->states);
    return SOLVED;
}

double isentropic_efficiency(const State *inlet, const State *outlet)
{
    Answers ideal;
    if (solve_state(inlet->model, (Given){GIVEN_P, outlet->p}, (Given){GIVEN_S, inlet->s}, BASIC,
                    &ideal) != SOLVED)
        return NAN;
    double actual_rise = outlet->h - inlet->h, ideal_rise = ideal.states[0].h - inlet->h;
    double efficiency = outlet->p < inlet->p ? actual_rise / ideal_rise : ideal_rise / actual_rise;
    return isfinite(efficiency) ? efficiency : NAN;
}

static bool is_plain(Known what)
{
    return what != GIVEN_RHO && what != GIVEN_MOISTURE;
}

static uint32_t solve_quickly(const Question *question, int count, const double *first,
                              const double *second, State *states)
{
    Known what[2] = {question->first, question->second};
    const double *values[2] = {first, second};
    double plain[2][MOST_AT_ONCE];
    for (int side = 0; side < 2; side++) {
        if (is_plain(what[side]))
            continue;
        for (int i = 0; i < count; i++)
            plain[side][i] = given_plainly((Given){what[side], values[side][i]}).value;
        what[side] = given_plainly((Given){what[side], 1}).what;
        values[side] = plain[side];
    }
    int early = what[1] < what[0];
    return quick_solve_many(question->model, what[early], what[!early], count, values[early],
                            values[!early], states);
}

void solve_many(const Question *question, int count, const double *first, const double *second,
                Solutions *solutions)
{
    const Model *model = question->model;
    bool by_superheat = question->first == GIVEN_SUPERHEAT || question->second == GIVEN_SUPERHEAT;
    solutions->quick =
        by_superheat ? 0 : solve_quickly(question, count, first, second, solutions->states);
    solutions->cautioned = 0;
    quick_add_detail(model, question->detail, solutions->quick, solutions->states);
    for (int i = 0; i < count; i++) {
        State *state = &solutions->states[i];
        Answers answers;
        solutions->outcomes[i] = SOLVED;
        if (solutions->quick >> i & 1) {
            if (question->superheat)
                quick_add_superheat(model, state);
            continue;
        }
        solutions->outcomes[i] = (by_superheat ? solve_state : solve_by_search)(
            model, (Given){question->first, first[i]}, (Given){question->second, second[i]},
            question->detail, &answers);
        if (solutions->outcomes[i] == SOLVED) {
            *state = answers.states[0];
            solutions->cautioned |= (uint32_t)(answers.on_seam || state->conjecture) << i;
        }
    }
}
