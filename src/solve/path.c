#include "solve/path.h"

#include "base/roots.h"

#include <math.h>
#include <string.h>

/* How far to each side of a seam its two knots stand, as a fraction. */
#define HAIR 2e-14

double state_known(const State *state, Known what)
{
    const double values[] = {state->p, state->t, state->h, state->s, state->v, state->x};
    return values[what];
}

static double position(const Path *path, const State *state)
{
    return path->isobar ? state->t : state->p;
}

static State evaluate(Path *path, double fixed, double at, Phase branch, Detail detail)
{
    State state;
    path->failed |= !model_state(path->model, path->isobar ? fixed : at, path->isobar ? at : fixed,
                                 branch, detail, &state);
    return state;
}

static void add_knot(Path *path, State state, Phase branch, Link next)
{
    if (path->count && path->knots[path->count - 1].next == SMOOTH &&
        position(path, &state) <= position(path, &path->knots[path->count - 1].state))
        path->count--;
    path->knots[path->count++] = (Knot){state, branch, next};
}

typedef struct {
    Path *path;
    double fixed;
    Phase branch;
    Given given;
} Search;

static double expansivity(double at, void *context)
{
    Search *search = context;
    return evaluate(search->path, search->fixed, at, search->branch, DERIVATIVES).expansivity;
}

/* Cold water is densest near 4 °C. There v turns back along an isobar, and s along an isotherm. */
static void add_turning_points(Path *path, double fixed, Range span)
{
    Search search = {.path = path, .fixed = fixed, .branch = LIQUID};
    const double warmest = 278;
    if ((path->isobar ? span.low : fixed) > warmest)
        return;
    double high = path->isobar ? fmin(span.high, warmest) : span.high;
    double turn = solve_between(expansivity, &search, span.low, high);
    if (turn > span.low && turn < span.high)
        add_knot(path, evaluate(path, fixed, turn, LIQUID, DERIVATIVES), LIQUID, SMOOTH);
}

/* Lays one branch. `first` and `last`, if given, are its saturated ends. */
static void add_branch(Path *path, double fixed, Range span, Phase branch, const State *first,
                       const State *last)
{
    const Formulation *formulation = path->model->formulation;
    Seams (*find_seams)(const Model *, double) =
        path->isobar ? formulation->isobar_seams : formulation->isotherm_seams;
    Seams seams = find_seams ? find_seams(path->model, fixed) : (Seams){0};
    add_knot(path, first ? *first : evaluate(path, fixed, span.low, branch, DERIVATIVES), branch,
             SMOOTH);
    if (branch == LIQUID)
        add_turning_points(path, fixed, span);
    for (int i = 0; i < seams.count; i++) {
        if (seams.at[i] * (1 - HAIR) <= span.low || seams.at[i] * (1 + HAIR) >= span.high)
            continue;
        add_knot(path, evaluate(path, fixed, seams.at[i] * (1 - HAIR), branch, BASIC), branch,
                 STEP);
        add_knot(path, evaluate(path, fixed, seams.at[i] * (1 + HAIR), branch, BASIC), branch,
                 SMOOTH);
    }
    add_knot(path, last ? *last : evaluate(path, fixed, span.high, branch, DERIVATIVES), branch,
             GAP);
}

static void begin(Path *path, const Model *model, bool isobar)
{
    path->model = model;
    path->isobar = isobar;
    path->count = 0;
    path->failed = false;
}

void path_along_isobar(const Model *model, double p, Path *path)
{
    begin(path, model, true);
    bool single = model->formulation->states && range_admit(model->pressures, &p);
    bool boils = range_admit(model->line_p, &p);
    Range span = single ? model->formulation->temperatures(model, p) : (Range){0, 0};
    if (!boils) {
        /* Above the critical pressure there is one root, whichever branch is asked for. */
        double divide = p > model->line_p.high ? model->line.high : span.low;
        if (single && divide > span.low) {
            add_branch(path, p, (Range){span.low, divide}, LIQUID, NULL, NULL);
            path->count--;
        }
        if (single)
            add_branch(path, p, (Range){divide, span.high}, VAPOR, NULL, NULL);
        return;
    }
    Saturation *line = &path->line;
    path->failed |= !model_saturation_at_p(model, p, BASIC, line);
    if (single && model->traits.liquid && span.low < line->t)
        add_branch(path, p, (Range){span.low, line->t}, LIQUID, NULL, &line->liquid);
    else
        add_knot(path, line->liquid, LIQUID, GAP);
    path->knots[path->count - 1].next = WET;
    if (single)
        add_branch(path, p, (Range){line->t, span.high}, VAPOR, &line->vapor, NULL);
    else
        add_knot(path, line->vapor, VAPOR, GAP);
}

/* The last pressure covered on the way from `inside` to `outside`. */
static double edge(const Model *model, double t, double inside, double outside)
{
    if (model_covers(model, outside, t))
        return outside;
    for (int round = 0; round < 64; round++) {
        double middle = sqrt(inside * outside);
        *(model_covers(model, middle, t) ? &inside : &outside) = middle;
    }
    return inside;
}

void path_along_isotherm(const Model *model, double t, Path *path)
{
    /* Water stays liquid to the lowest temperature at this pressure, MPa. */
    const double coldest_liquid = 208.566;
    begin(path, model, false);
    Range all = model->pressures;
    bool thin = model_covers(model, all.low, t);
    if (!range_admit(model->line, &t)) {
        if (thin)
            add_branch(path, t,
                       (Range){all.low, edge(model, t, all.low,
                                             t > model->line.high ? all.high : model->line_p.low)},
                       VAPOR, NULL, NULL);
        if (t < model->line.low && model_covers(model, coldest_liquid, t))
            add_branch(path, t,
                       (Range){edge(model, t, coldest_liquid, model->line_p.low),
                               edge(model, t, coldest_liquid, all.high)},
                       LIQUID, NULL, NULL);
        return;
    }
    Saturation *line = &path->line;
    path->failed |= !model_saturation_at_t(model, t, BASIC, line);
    bool reaches = model_covers(model, line->p, t);
    if (thin)
        add_branch(path, t, (Range){all.low, reaches ? line->p : all.high}, VAPOR, NULL,
                   reaches ? &line->vapor : NULL);
    if (!thin || !reaches)
        add_knot(path, line->vapor, VAPOR, GAP);
    path->knots[path->count - 1].next = WET;
    if (reaches && model->traits.liquid)
        add_branch(path, t, (Range){line->p, edge(model, t, line->p, all.high)}, LIQUID,
                   &line->liquid, NULL);
    else
        add_knot(path, line->liquid, LIQUID, GAP);
}

/* An isotherm spans many decades, so its search runs in ln p. */
static State state_at(Search *search, double x)
{
    return evaluate(search->path, search->fixed, search->path->isobar ? x : exp(x), search->branch,
                    BASIC);
}

static double miss_at(double x, void *context)
{
    Search *search = context;
    State state = state_at(search, x);
    return state_known(&state, search->given.what) - search->given.value;
}

/* Near the critical point h, s and v change much between one double of t and the next, so the
 * answer is taken between the two states that the search ends on. */
static State search_between(Path *path, const Knot *knot, Given given)
{
    Search search = {path, path->isobar ? knot->state.p : knot->state.t, knot->branch, given};
    double from = position(path, &knot[0].state), to = position(path, &knot[1].state);
    Bracket ends = {
        path->isobar ? from : log(from), state_known(&knot[0].state, given.what) - given.value,
        path->isobar ? to : log(to), state_known(&knot[1].state, given.what) - given.value};
    Bracket found = ends;
    path->failed |= !solve_bracket(miss_at, &search, &found);
    State near = found.a == ends.a   ? knot[0].state
                 : found.a == ends.b ? knot[1].state
                                     : state_at(&search, found.a);
    State far = found.b == ends.a   ? knot[0].state
                : found.b == ends.b ? knot[1].state
                                    : state_at(&search, found.b);
    State state = state_blend(&near, &far, found.fa == 0 ? 0 : found.fa / (found.fa - found.fb));
    state.x = NAN;
    return state;
}

static bool same_state(const State *a, const State *b, double tolerance)
{
    return fabs(a->t - b->t) <= tolerance * a->t && fabs(a->v - b->v) <= 10 * tolerance * a->v &&
           fabs(a->p - b->p) <= 10 * tolerance * a->p;
}

static void add_answer(Answers *answers, State state)
{
    for (int i = 0; i < answers->count; i++) {
        if (same_state(&answers->states[i], &state, 1e-10)) {
            if (!isnan(state.x))
                answers->states[i] = state;
            return;
        }
    }
    if (answers->count < MOST_ANSWERS)
        answers->states[answers->count++] = state;
}

Outcome path_find(Path *path, Given given, Answers *answers)
{
    double slack = given.what == GIVEN_V
                       ? 1e-13 * given.value
                       : 1e-13 * (fabs(given.value) + (given.what == GIVEN_H ? 100 : 1));
    State across = {.t = NAN};
    answers->count = 0;
    answers->on_seam = false;
    for (const Knot *knot = path->knots; knot < path->knots + path->count; knot++) {
        double here = state_known(&knot->state, given.what) - given.value;
        bool at_seam = knot->next == STEP || (knot > path->knots && knot[-1].next == STEP);
        if (fabs(here) <= slack * (at_seam ? 100 : 1))
            add_answer(answers, knot->state);
        if (knot->next == GAP)
            continue;
        double there = state_known(&knot[1].state, given.what) - given.value,
               share = here / (here - there);
        if (!(here * there < 0) || fabs(here) <= slack || fabs(there) <= slack)
            continue;
        if (knot->next == SMOOTH)
            add_answer(answers, search_between(path, knot, given));
        else if (knot->next == WET)
            add_answer(answers, state_wet(&path->line, path->isobar ? share : 1 - share));
        else
            across = state_blend(&knot[0].state, &knot[1].state, share);
    }
    if (path->failed)
        return NOT_CONVERGED;
    if (!answers->count && !isnan(across.t)) {
        add_answer(answers, across);
        answers->on_seam = true;
    }
    for (int i = 1; i < answers->count; i++) {
        if (!path->model->formulation->isobar_seams || answers->states[i].t < 600 ||
            !same_state(&answers->states[0], &answers->states[i], 5e-4))
            return AMBIGUOUS;
        answers->on_seam = true;
    }
    return answers->count ? SOLVED : OUT_OF_RANGE;
}
