#include "engine/lookup.h"

#include "base/names.h"
#include "base/text.h"
#include "solve/isobar.h"
#include "units/quantity.h"

#include <math.h>
#include <string.h>

const char TOO_COLD_NOTE[] =
    "viscosity and conductivity are extrapolated below 0 °C, and so is all that rests on them";

Names known_ids(Job *job)
{
    Names ids = {0};
    for (int i = 0; i < KNOWN_COUNT; i++)
        PUSH(job, ids, KNOWNS[i].id);
    return ids;
}

bool known_parse(Job *job, Place place, const char *id, Known *what)
{
    for (*what = 0; *what < KNOWN_COUNT; ++*what)
        if (same_name(KNOWNS[*what].id, id))
            return true;
    return FAIL_UNKNOWN(job, place, "property", id, known_ids(job));
}

/* A degree is taken for a temperature, since a superheat has its own delta_degC. */
static bool known_by_unit(Job *job, const Conditions *conditions, const char *text, Known *what)
{
    const char *rest = text_untypeset(job, text);
    Names ids = {0};
    double value;
    Unit unit;
    if (!number_scan(&rest, &value))
        return FAIL(
            job, NOWHERE,
            "'%.80s' is not a property; write NAME=VALUE as in p=10bar, in quotes if it has spaces",
            text);
    for (int i = 0; i < KNOWN_COUNT && !(ids.count && *what == GIVEN_T); i++) {
        if (unit_find(job, rest, KNOWNS[i].quantity, conditions_basis(conditions), &unit)) {
            PUSH(job, ids, text_format(job, "%s=%.80s", KNOWNS[i].id, text));
            *what = (Known)i;
        }
    }
    if (ids.count > 1)
        return FAIL(job, NOWHERE,
                    "the unit of '%.80s' does not tell which property it is; write %s", text,
                    text_join(job, ids, " or "));
    return ids.count || FAIL(job, NOWHERE,
                             "'%.80s' has no unit that tells which property it is; write "
                             "NAME=VALUE, as in p=10bar",
                             text);
}

bool given_parse(Job *job, const Conditions *conditions, const char *text, Given *given)
{
    const char *equals = strchr(text, '=');
    if (equals ? !known_parse(job, NOWHERE, text_trimmed(job, text, (size_t)(equals - text)),
                              &given->what)
               : !known_by_unit(job, conditions, text, &given->what))
        return false;
    Unit unit = unit_of(conditions->units, KNOWNS[given->what].quantity);
    return quantity_parse(job, (Place){KNOWNS[given->what].id, 0}, equals ? equals + 1 : text,
                          conditions_basis(conditions), &unit, &given->value);
}

bool given_from_number(Job *job, const Conditions *conditions, const char *id, double value,
                       Given *given)
{
    if (!known_parse(job, NOWHERE, id, &given->what))
        return false;
    Unit unit = unit_of(conditions->units, KNOWNS[given->what].quantity);
    given->value = unit_to_inner(&unit, value);
    return isfinite(given->value) || FAIL(job, NOWHERE, "%s is not a finite number; give one", id);
}

static const char *value_text(Job *job, const Conditions *conditions, Known what, double value)
{
    Unit unit = unit_of(conditions->units, KNOWNS[what].quantity);
    return quantity_text(job, &unit, value);
}

static const char *given_text(Job *job, const Conditions *conditions, Given given)
{
    return text_format(job, "%s = %s", KNOWNS[given.what].id,
                       value_text(job, conditions, given.what, given.value));
}

static const char *answers_text(Job *job, const Conditions *conditions, const Answers *answers)
{
    static const Known SHOWN[] = {GIVEN_P, GIVEN_T, GIVEN_H, GIVEN_S, GIVEN_V, GIVEN_X};
    Buffer text = {.job = job};
    for (const State *state = answers->states; state < answers->states + answers->count; state++) {
        Names parts = {0};
        for (int i = 0; i < COUNT(SHOWN); i++)
            if (!isnan(state_known(state, SHOWN[i])))
                PUSH(job, parts,
                     given_text(job, conditions, (Given){SHOWN[i], state_known(state, SHOWN[i])}));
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

static const char *span_text(Job *job, const Conditions *conditions, const char *where, Known what,
                             Range range)
{
    return text_format(job, "%s%s runs from %s to %s", where, KNOWNS[what].id,
                       value_text(job, conditions, what, range.low),
                       value_text(job, conditions, what, range.high));
}

static const char *impossibility(Given given)
{
    if ((given.what == GIVEN_X || given.what == GIVEN_MOISTURE) &&
        !(given.value >= 0 && given.value <= 1))
        return given.what == GIVEN_X ? "x runs from 0 to 1, or from 0% to 100%"
                                     : "moisture runs from 0 to 1, or from 0% to 100%";
    if (given.what == GIVEN_SUPERHEAT && given.value < 0)
        return "superheat is never negative; give a liquid by its p and t";
    return (given.what == GIVEN_V || given.what == GIVEN_RHO) && given.value <= 0
               ? "a volume or a density is always positive"
               : NULL;
}

/* Says how far `second` may go with `first`, or else how far `first` may. */
static const char *range_text(Job *job, const Conditions *conditions, Given first, Given second)
{
    const Model *model = conditions->model;
    const char *impossible = or_else(impossibility(first), impossibility(second));
    bool by_x = given_plainly(second).what == GIVEN_X,
         on_line = by_x || !model->formulation->states;
    Range range = {INFINITY, -INFINITY};
    Isobar isobar = {.count = 0};
    if (impossible)
        return impossible;
    if (first.what == GIVEN_P && !by_x)
        isobar_lay(model, first.value, &isobar);
    for (int i = 0; i < isobar.count; i++) {
        State *state = &isobar.knots[i].state;
        state->superheat = isobar.boils ? fmax(state->t - isobar.line.t, 0) : NAN;
        range = (Range){fmin(range.low, state_known(state, second.what)),
                        fmax(range.high, state_known(state, second.what))};
    }
    if (range.low == range.high)
        return text_format(job, "it has only the saturated state, at %s, so give p or t with x",
                           given_text(job, conditions, (Given){second.what, range.low}));
    if (range.low < range.high)
        return span_text(job, conditions, "there ", second.what, range);
    on_line |= first.what == GIVEN_P && second.what == GIVEN_SUPERHEAT;
    if (first.what == GIVEN_P)
        return span_text(job, conditions, on_line ? "at saturation " : "", GIVEN_P,
                         on_line ? model->line_p : model->pressures);
    if (on_line || given_plainly(first).what == GIVEN_X)
        return span_text(job, conditions,
                         first.what == GIVEN_T && by_x
                             ? "at saturation "
                             : "no wet or saturated state has both, as far as ",
                         GIVEN_T, model->line);
    return whole_range_text(job, conditions);
}

static bool model_gives(Job *job, const Conditions *conditions, Known what)
{
    const Column *column =
        columns_find(columns_of(job, &STATE_COLUMNS, conditions->units), KNOWNS[what].id);
    return column_is_given(column, conditions->model) ||
           FAIL(job, NOWHERE,
                "the model %s gives no %s; use another pair, or a model that does, such as if97",
                conditions->model->name, KNOWNS[what].id);
}

bool pair_check(Job *job, const Conditions *conditions, Known first, Known second)
{
    Known a = given_plainly((Given){first, 1}).what, b = given_plainly((Given){second, 1}).what;
    Message wet =
        model_words(conditions->model,
                    "all wet {vapor} has a superheat of 0, and superheated {vapor} has no quality");
    const char *why =
        first == second ? "they are the same property"
        : a == b
            ? a == GIVEN_V ? "one is the reciprocal of the other" : "one is the other taken from 1"
        : (a == GIVEN_X && b == GIVEN_SUPERHEAT) || (b == GIVEN_X && a == GIVEN_SUPERHEAT)
            ? wet.text
            : NULL;
    if (why)
        return FAIL(job, NOWHERE,
                    "%s and %s do not fix a state, for they are not independent: %s; give one of "
                    "them with another property, such as %s",
                    KNOWNS[first].id, KNOWNS[second].id, why, first == GIVEN_P ? "t" : "p");
    return model_gives(job, conditions, first) && model_gives(job, conditions, second);
}

Question question_for(const Model *model, Known first, Known second, Columns columns)
{
    Question question = {model, first, second, columns_detail(columns), false};
    for (int i = 0; i < columns.count; i++)
        question.superheat |= columns.at[i].row->uses_superheat;
    return question;
}

static bool explain(Job *job, const Conditions *conditions, Given first, Given second,
                    Outcome outcome, const Answers *answers)
{
    const char *pair = text_format(job, "%s and %s", given_text(job, conditions, first),
                                   given_text(job, conditions, second));
    if (outcome == NEEDS_QUALITY)
        return FAIL(
            job, NOWHERE,
            "%s lie on the saturation line, so x is needed; give p or t with x. The two ends are%s",
            pair, answers_text(job, conditions, answers));
    if (outcome == AMBIGUOUS)
        return FAIL(job, NOWHERE,
                    "%s have %s answers; ask for the one you mean by p with t, or with x. %s are%s",
                    pair, answers->count == 2 ? "two" : "several",
                    answers->count == MOST_ANSWERS ? "Among them" : "They",
                    answers_text(job, conditions, answers));
    if (!pair_check(job, conditions, first.what, second.what))
        return false;
    if (outcome == NOT_CONVERGED)
        return FAIL(job, NOWHERE,
                    "the solver found no state of %s for %s; move the point a little, or check any "
                    "changed constants",
                    conditions->model->name, pair);
    return FAIL(job, NOWHERE, "%s are outside the range of %s; %s", pair, conditions->model->name,
                first.what < second.what ? range_text(job, conditions, first, second)
                                         : range_text(job, conditions, second, first));
}

bool lookup_state(Job *job, const Conditions *conditions, Given first, Given second, Lookup *lookup)
{
    Answers answers;
    Outcome outcome = solve_state(conditions->model, first, second, TRANSPORT, &answers);
    if (outcome != SOLVED)
        return explain(job, conditions, first, second, outcome, &answers);
    *lookup = (Lookup){answers.states[0], ""};
    if (answers.on_seam)
        lookup->note = answers.count > 1
                           ? text_format(job,
                                         "two regions of the formulation meet here, and give two "
                                         "answers a hair apart; the first is shown%s",
                                         answers_text(job, conditions, &answers))
                           : "two regions of the formulation meet here with a small step, within "
                             "which the state is uncertain";
    if (lookup->state.conjecture)
        lookup->note = text_format(
            job, "this state is marked '%s': it lies beyond what %s holds good for, %s%s%s%s",
            conditions->model->traits.doubt, conditions->model->name,
            value_text(job, conditions, GIVEN_T, conditions->model->traits.conjecture_above),
            conditions->model->traits.conjecture_above < conditions->model->line.high
                ? " at saturation"
                : "",
            *lookup->note ? "; " : "", lookup->note);
    return true;
}

void note_line_columns(Job *job, Columns columns, Known first, Known second)
{
    bool saturated = first == GIVEN_X || first == GIVEN_MOISTURE || second == GIVEN_X ||
                     second == GIVEN_MOISTURE;
    Names ids = {0};
    for (int i = 0; i < columns.count && !saturated; i++)
        if (columns.at[i].beside_state)
            names_add(job, &ids, columns.at[i].property);
    if (ids.count)
        job_note(job, NOWHERE,
                 text_format(
                     job,
                     "for %s, saturation is taken at the state's pressure, not at its temperature",
                     text_join(job, ids, ", ")));
}

static const char *reason_for_lack(const Column *column, const State *state)
{
    const Property *property = column->row;
    if (column->beside_state && !model_divide(state->model, state->p).boils)
        return "{liquid} does not boil at this pressure";
    const char *own_reason = property->lacks ? property->lacks(state) : NULL;
    if (own_reason)
        return own_reason;
    if (state->phase == TWO_PHASE && column->detail > BASIC)
        return "wet {vapor} has no one value; ask at x=0 or x=1";
    if (property->range && !property->range->covers(state->p, state->t))
        return "the state is beyond the range of its formula";
    const Model *model = state->model;
    return model->traits.critical && !state->conjecture && fabs(state->t - model->line.high) < 0.01
               ? "it is infinite at the critical point"
               : "the model does not give it for this state";
}

Message lack_reason(const Column *column, const State *state)
{
    return model_words(state->model, reason_for_lack(column, state));
}
