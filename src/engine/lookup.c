#include "engine/lookup.h"

#include "base/names.h"
#include "base/text.h"
#include "solve/path.h"

#include <math.h>
#include <string.h>

static const char *const IDS[] = {"p", "t", "h", "s", "v", "x"};
static const Quantity QUANTITIES[] = {Q_PRESSURE, Q_TEMPERATURE, Q_ENERGY,
                                      Q_ENTROPY,  Q_VOLUME,      Q_RATIO};
static const char PAIRS[] = "give p with one of t, h, s, v, x; t with one of s, v, x; or h with s";

static bool known_parse(Job *job, const char *id, Known *what)
{
    int index;
    bool found = names_choose(job, NOWHERE, "property", id, "p, t, h, s, v, x", &index);
    *what = found ? (Known)index : GIVEN_P;
    return found;
}

bool given_parse(Job *job, const Conditions *conditions, const char *text, Given *given)
{
    const char *equals = strchr(text, '=');
    if (!equals)
        return FAIL(
            job, NOWHERE,
            "'%.80s' is not a property; write NAME=VALUE as in p=10bar, in quotes if it has spaces",
            text);
    if (!known_parse(job, text_trimmed(job, text, (size_t)(equals - text)), &given->what))
        return false;
    Unit unit = unit_of(conditions->units, QUANTITIES[given->what]);
    return quantity_parse(job, (Place){IDS[given->what], 0}, equals + 1, conditions->barometer,
                          &unit, &given->value);
}

bool given_from_number(Job *job, const Conditions *conditions, const char *id, double value,
                       Given *given)
{
    if (!known_parse(job, id, &given->what))
        return false;
    Unit unit = unit_of(conditions->units, QUANTITIES[given->what]);
    given->value = unit_to_inner(&unit, value);
    return isfinite(given->value) || FAIL(job, NOWHERE, "%s is not a finite number; give one", id);
}

static const char *value_text(Job *job, const Conditions *conditions, Known what, double value)
{
    Unit unit = unit_of(conditions->units, QUANTITIES[what]);
    return quantity_text(job, &unit, value);
}

static const char *given_text(Job *job, const Conditions *conditions, Given given)
{
    return text_format(job, "%s = %s", IDS[given.what],
                       value_text(job, conditions, given.what, given.value));
}

static const char *answers_text(Job *job, const Conditions *conditions, const Answers *answers)
{
    Buffer text = {.job = job};
    for (const State *state = answers->states; state < answers->states + answers->count; state++) {
        Names parts = {0};
        for (int what = GIVEN_P; what <= GIVEN_X; what++)
            if (!isnan(state_known(state, (Known)what)))
                PUSH(job, parts,
                     given_text(job, conditions,
                                (Given){(Known)what, state_known(state, (Known)what)}));
        buffer_format(&text, "\n  %s: %s", phase_name(state->phase), text_join(job, parts, ", "));
    }
    return buffer_text(&text);
}

static const char *whole_range_text(Job *job, const Conditions *conditions)
{
    const Model *model = conditions->model;
    Range low = model->formulation->temperatures(model, model->line_p.low),
          high = model->formulation->temperatures(model, model->pressures.high);
    return text_format(
        job, "it covers %s to %s at low pressure, and %s to %s at its highest, %s",
        value_text(job, conditions, GIVEN_T, low.low),
        value_text(job, conditions, GIVEN_T, low.high),
        value_text(job, conditions, GIVEN_T,
                   fmax(high.low,
                        model->traits.liquid ? 0 : model_divide(model, model->pressures.high).t)),
        value_text(job, conditions, GIVEN_T, high.high),
        value_text(job, conditions, GIVEN_P, model->pressures.high));
}

/* Says how far `second` may go with `first`, or else how far `first` may. */
static const char *range_text(Job *job, const Conditions *conditions, Given first, Given second)
{
    const Model *model = conditions->model;
    Range range = {INFINITY, -INFINITY};
    if (second.what == GIVEN_X && !(second.value >= 0 && second.value <= 1))
        return "x runs from 0 to 1, or from 0% to 100%";
    Path path = {0};
    if (second.what != GIVEN_X && first.what <= GIVEN_T)
        (first.what == GIVEN_P ? path_along_isobar : path_along_isotherm)(model, first.value,
                                                                          &path);
    for (int i = 0; i < path.count; i++) {
        range.low = fmin(range.low, state_known(&path.knots[i].state, second.what));
        range.high = fmax(range.high, state_known(&path.knots[i].state, second.what));
    }
    if (range.low == range.high)
        return text_format(job,
                           "it has only the saturated state, at %s = %s, so give p or t with x",
                           IDS[second.what], value_text(job, conditions, second.what, range.low));
    if (range.low < range.high)
        return text_format(job, "there %s runs from %s to %s", IDS[second.what],
                           value_text(job, conditions, second.what, range.low),
                           value_text(job, conditions, second.what, range.high));
    bool on_line = second.what == GIVEN_X || !model->formulation->states;
    if (first.what > GIVEN_T || (first.what == GIVEN_T && !on_line))
        return whole_range_text(job, conditions);
    range = first.what == GIVEN_T ? model->line : on_line ? model->line_p : model->pressures;
    return text_format(job, "%s%s runs from %s to %s", on_line ? "at saturation " : "",
                       IDS[first.what], value_text(job, conditions, first.what, range.low),
                       value_text(job, conditions, first.what, range.high));
}

static bool model_gives(Job *job, const Conditions *conditions, Known what)
{
    const Column *column =
        columns_find(columns_of(job, &STATE_COLUMNS, conditions->units), IDS[what]);
    return column_is_given(column, conditions->model) ||
           FAIL(job, NOWHERE,
                "the model %s gives no %s; use another pair, or a model that does, such as if97",
                conditions->model->name, IDS[what]);
}

static bool explain(Job *job, const Conditions *conditions, Given first, Given second,
                    Outcome outcome, const Answers *answers)
{
    const char *pair = text_format(job, "%s and %s", given_text(job, conditions, first),
                                   given_text(job, conditions, second));
    if (outcome == UNSUPPORTED_PAIR)
        return FAIL(job, NOWHERE, "%s and %s do not fix a state; %s", IDS[first.what],
                    IDS[second.what], PAIRS);
    if (outcome == NEEDS_QUALITY)
        return FAIL(
            job, NOWHERE,
            "%s lie on the saturation line, so x is needed; give p or t with x. The two ends are%s",
            pair, answers_text(job, conditions, answers));
    if (outcome == AMBIGUOUS)
        return FAIL(
            job, NOWHERE,
            "%s have %s answers; ask for the one you mean by p with t, or with x. They are%s", pair,
            answers->count == 2 ? "two" : "several", answers_text(job, conditions, answers));
    if (!model_gives(job, conditions, first.what) || !model_gives(job, conditions, second.what))
        return false;
    if (outcome == NOT_CONVERGED)
        return FAIL(job, NOWHERE,
                    "the solver found no state of %s for %s; move the point a little, or check any "
                    "changed constants",
                    conditions->model->name, pair);
    if (first.what == GIVEN_H && !conditions->model->formulation->states)
        return FAIL(job, NOWHERE, "the model %s gives saturated states only; give p or t with x",
                    conditions->model->name);
    return FAIL(job, NOWHERE, "%s are outside the range of %s; %s", pair, conditions->model->name,
                range_text(job, conditions, first, second));
}

bool lookup_state(Job *job, const Conditions *conditions, Given first, Given second, Lookup *lookup)
{
    if (first.what > second.what)
        return lookup_state(job, conditions, second, first, lookup);
    Answers answers;
    Outcome outcome = solve_state(conditions->model, first, second, TRANSPORT, &answers);
    if (outcome != SOLVED)
        return explain(job, conditions, first, second, outcome, &answers);
    *lookup = (Lookup){answers.states[0], ""};
    if (lookup->state.conjecture)
        lookup->note = "this state is in the range that the author calls a conjecture";
    if (answers.on_seam)
        lookup->note = answers.count > 1
                           ? text_format(job,
                                         "two regions of the formulation meet here, and give two "
                                         "answers a hair apart; the first is shown%s",
                                         answers_text(job, conditions, &answers))
                           : "two regions of the formulation meet here with a small step, within "
                             "which the state is uncertain";
    return true;
}
