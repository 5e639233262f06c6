#include "solve/answers.h"

#include <math.h>

/* How near to a seam of an isobar, and to a join of the line, is close; K. */
#define NEAR_SEAM 0.5
#define NEAR_JOIN 2.0

/* A saturated state is itself solved for, and so is rounded this many times as much as others. */
#define END_ROUNDING 1e4

const KnownName KNOWNS[KNOWN_COUNT] = {
    [GIVEN_P] = {"p", Q_PRESSURE},
    [GIVEN_T] = {"t", Q_TEMPERATURE},
    [GIVEN_SUPERHEAT] = {"superheat", Q_DEGREES},
    [GIVEN_X] = {"x", Q_RATIO},
    [GIVEN_MOISTURE] = {"moisture", Q_RATIO},
    [GIVEN_S] = {"s", Q_ENTROPY},
    [GIVEN_U] = {"u", Q_ENERGY},
    [GIVEN_H] = {"h", Q_ENERGY},
    [GIVEN_V] = {"v", Q_VOLUME},
    [GIVEN_RHO] = {"rho", Q_DENSITY},
};

double state_known(const State *state, Known what)
{
    const double values[] = {[GIVEN_P] = state->p,
                             [GIVEN_T] = state->t,
                             [GIVEN_SUPERHEAT] = state->superheat,
                             [GIVEN_X] = state->x,
                             [GIVEN_MOISTURE] = 1 - state->x,
                             [GIVEN_S] = state->s,
                             [GIVEN_U] = state->u,
                             [GIVEN_H] = state->h,
                             [GIVEN_V] = state->v,
                             [GIVEN_RHO] = state->rho};
    return values[what];
}

double given_miss(Given given, const State *state)
{
    return given.what == GIVEN_V ? log(state->v / given.value)
                                 : state_known(state, given.what) - given.value;
}

double given_slack(Given given)
{
    return 1e-13 *
           (given.what == GIVEN_V ? 1 : fabs(given.value) + (given.what == GIVEN_S ? 1 : 100));
}

void answers_clear(Answers *answers)
{
    answers->count = 0;
    answers->on_seam = answers->failed = answers->stepped = false;
}

/* A liquid is so stiff that its pressure is known only to so much, whatever its size. */
static bool are_alike(const State *a, const State *b, double tolerance)
{
    double stiffness = a->phase == LIQUID || b->phase == LIQUID ? 1e-3 : 0;
    return fabs(a->t - b->t) <= tolerance * a->t &&
           (!(fabs(a->v - b->v) > 10 * tolerance * a->v) || fabs(a->x - b->x) < 1e-9) &&
           !(fabs(a->p - b->p) > 40 * tolerance * (a->p + stiffness));
}

/* Rounding can make one answer seem two. By two formulas, they are two however close. */
static bool are_one(const State *a, const State *b)
{
    return are_alike(a, b, 1e-8) &&
           (are_alike(a, b, 1e-11) || formula_of(a->model, a) == formula_of(a->model, b));
}

void answers_add(Answers *answers, State state)
{
    answers->count -= answers->stepped;
    answers->stepped = false;
    for (int i = 0; i < answers->count; i++) {
        if (are_one(&answers->states[i], &state)) {
            if (state.x == 0 || state.x == 1)
                answers->states[i] = state;
            return;
        }
    }
    if (answers->count < MOST_ANSWERS)
        answers->states[answers->count++] = state;
}

void answers_add_across(Answers *answers, State state)
{
    if (answers->count)
        return;
    answers->states[answers->count++] = state;
    answers->stepped = true;
}

void answers_add_wet(Answers *answers, const Saturation *line, Given given)
{
    double liquid = state_known(&line->liquid, given.what),
           x = (given.value - liquid) / (state_known(&line->vapor, given.what) - liquid);
    if (fabs(given_miss(given, &line->liquid)) <= given_slack(given))
        x = 0;
    else if (fabs(given_miss(given, &line->vapor)) <= given_slack(given))
        x = 1;
    if (x >= 0 && x <= 1)
        answers_add(answers, state_wet(line, x));
}

void answers_add_ends(Answers *answers, const Saturation *line, Given given)
{
    for (int x = 0; x <= 1; x++) {
        State end = state_wet(line, x);
        if (!(fabs(given_miss(given, &end)) <= END_ROUNDING * given_slack(given)))
            continue;
        bool has_neighbor = false;
        for (int i = 0; i < answers->count; i++) {
            const State *answer = &answers->states[i];
            has_neighbor |= fabs(answer->t - end.t) < 1e-3 && fabs(answer->p - end.p) < 1e-3;
        }
        if (!has_neighbor)
            answers_add(answers, end);
    }
}

Outcome answers_judge(Answers *answers, const Model *model)
{
    if (answers->failed)
        return NOT_CONVERGED;
    for (int i = 1; i < answers->count; i++)
        if (formula_of(model, answers->states) % 2 == 0 ||
            !are_alike(answers->states, &answers->states[i], 5e-4))
            return AMBIGUOUS;
    answers->on_seam = answers->stepped || answers->count > 1;
    return answers->count ? SOLVED : OUT_OF_RANGE;
}

int formula_of(const Model *model, const State *state)
{
    Seams (*find_seams)(const Model *, double) = model->formulation->isobar_seams;
    Seams seams = find_seams ? find_seams(model, state->p) : (Seams){.count = 0};
    int passed = 0;
    bool near = false;
    for (int i = 0; i < seams.count; i++) {
        passed += state->t > seams.at[i];
        near |= fabs(state->t - seams.at[i]) < NEAR_SEAM;
    }
    /* Off the line, a join is felt only where a seam begins at it. */
    for (int i = 0; i < model->joins.count; i++) {
        passed += !find_seams && !isnan(state->x) && state->t > model->joins.at[i];
        near |= (find_seams || !isnan(state->x)) && fabs(state->t - model->joins.at[i]) < NEAR_JOIN;
    }
    return 2 * passed + near;
}
