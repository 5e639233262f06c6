#include "solve/isobar.h"

#include "base/roots.h"

#include <math.h>

/* How far to each side of a seam its two knots stand, as a fraction. */
#define HAIR 2e-14

typedef struct {
    Isobar *isobar;
    Phase branch;
    Given given;
} Search;

static State evaluate(const Search *search, double t, Detail detail)
{
    State state;
    Isobar *isobar = search->isobar;
    isobar->failed |= !model_state(isobar->model, isobar->p, t, search->branch, detail, &state);
    return state;
}

static void add_knot(Isobar *isobar, State state, Phase branch, Link next)
{
    if (isobar->count && isobar->knots[isobar->count - 1].next == SMOOTH &&
        state.t <= isobar->knots[isobar->count - 1].state.t)
        isobar->count--;
    isobar->knots[isobar->count++] = (Knot){state, branch, next};
}

static double expansivity(double t, void *search)
{
    return evaluate(search, t, DERIVATIVES).expansivity;
}

/* Where a liquid is densest, as water is near 4 °C, v turns back. */
static void add_turning_point(Search *search, Range span)
{
    double warmest = search->isobar->model->landmarks.densest_below;
    double turn = span.low < warmest
                      ? solve_between(expansivity, search, span.low, fmin(span.high, warmest))
                      : NAN;
    if (turn > span.low && turn < span.high)
        add_knot(search->isobar, evaluate(search, turn, BASIC), LIQUID, SMOOTH);
}

/* Lays one branch. `first` and `last`, if given, are its saturated ends. */
static void add_branch(Isobar *isobar, Range span, Phase branch, const State *first,
                       const State *last)
{
    const Model *model = isobar->model;
    Search search = {.isobar = isobar, .branch = branch};
    Seams seams = model->formulation->isobar_seams
                      ? model->formulation->isobar_seams(model, isobar->p)
                      : (Seams){.count = 0};
    add_knot(isobar, first ? *first : evaluate(&search, span.low, BASIC), branch, SMOOTH);
    if (branch == LIQUID)
        add_turning_point(&search, span);
    for (int i = 0; i < seams.count; i++) {
        if (seams.at[i] * (1 - HAIR) <= span.low || seams.at[i] * (1 + HAIR) >= span.high)
            continue;
        add_knot(isobar, evaluate(&search, seams.at[i] * (1 - HAIR), BASIC), branch, STEP);
        add_knot(isobar, evaluate(&search, seams.at[i] * (1 + HAIR), BASIC), branch, SMOOTH);
    }
    add_knot(isobar, last ? *last : evaluate(&search, span.high, BASIC), branch, GAP);
}

/* Above the critical pressure there is one root, whichever branch is asked for. */
static void lay_unbroken(Isobar *isobar, Range span)
{
    const Model *model = isobar->model;
    double divide = isobar->p > model->line_p.high ? model->line.high : span.low;
    if (divide > span.low) {
        add_branch(isobar, (Range){span.low, divide}, LIQUID, NULL, NULL);
        isobar->count--;
    }
    add_branch(isobar, (Range){divide, span.high}, VAPOR, NULL, NULL);
}

void isobar_lay(const Model *model, double p, Isobar *isobar)
{
    bool single = model->formulation->states && range_admit(model->pressures, &p);
    bool boils = range_admit(model->line_p, &p);
    Range span = single ? model->formulation->temperatures(model, p) : (Range){0, 0};
    isobar->model = model;
    isobar->p = p;
    isobar->boils = boils;
    isobar->count = 0;
    isobar->failed = false;
    if (!boils) {
        if (single)
            lay_unbroken(isobar, span);
        return;
    }
    Saturation *line = &isobar->line;
    isobar->failed |= !model_saturation_at_p(model, p, BASIC, line);
    if (single && model->traits.liquid && span.low < line->t)
        add_branch(isobar, (Range){span.low, line->t}, LIQUID, NULL, &line->liquid);
    else
        add_knot(isobar, line->liquid, LIQUID, GAP);
    isobar->knots[isobar->count - 1].next = WET;
    if (single)
        add_branch(isobar, (Range){line->t, span.high}, VAPOR, &line->vapor, NULL);
    else
        add_knot(isobar, line->vapor, VAPOR, GAP);
}

static double miss_at(double t, void *context)
{
    const Search *search = context;
    State state = evaluate(search, t, BASIC);
    return given_miss(search->given, &state);
}

static State end_at(const Search *search, const Knot *knot, double t)
{
    return t == knot[0].state.t   ? knot[0].state
           : t == knot[1].state.t ? knot[1].state
                                  : evaluate(search, t, BASIC);
}

/* Near the critical point u, h, s and v change much between one double of t and the next, so the
 * answer is taken between the two states that the search ends on. */
static State search_between(Isobar *isobar, const Knot *knot, Given given)
{
    Search search = {isobar, knot->branch, given};
    Bracket found = {knot[0].state.t, given_miss(given, &knot[0].state), knot[1].state.t,
                     given_miss(given, &knot[1].state)};
    isobar->failed |= !solve_bracket(miss_at, &search, &found);
    State near = end_at(&search, knot, found.a), far = end_at(&search, knot, found.b);
    State state = state_blend(&near, &far, found.fa == 0 ? 0 : found.fa / (found.fa - found.fb));
    state.x = NAN;
    return state;
}

void isobar_find(Isobar *isobar, Given given, Answers *answers)
{
    double slack = given_slack(given);
    for (const Knot *knot = isobar->knots; knot < isobar->knots + isobar->count; knot++) {
        double here = given_miss(given, &knot->state);
        bool at_seam = knot->next == STEP || (knot > isobar->knots && knot[-1].next == STEP);
        if (fabs(here) <= slack * (at_seam ? 100 : 1))
            answers_add(answers, knot->state);
        double there = knot->next == GAP ? here : given_miss(given, &knot[1].state);
        if (!(here * there < 0) || fabs(here) <= slack || fabs(there) <= slack)
            continue;
        if (knot->next == SMOOTH)
            answers_add(answers, search_between(isobar, knot, given));
        else if (knot->next == WET)
            answers_add_wet(answers, &isobar->line, given);
        else
            answers_add_across(answers,
                               state_blend(&knot[0].state, &knot[1].state, here / (here - there)));
    }
    if (isobar->boils)
        answers_add_ends(answers, &isobar->line, given);
    answers->failed |= isobar->failed;
}
