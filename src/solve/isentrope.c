#include "solve/isentrope.h"

#include "base/roots.h"
#include "solve/path.h"

#include <math.h>
#include <string.h>

typedef struct {
    const Model *model;
    double h, s;
    double seam; /* a temperature near the seam to keep to one side of, or 0 */
    bool hotter; /* which side */
    Outcome outcome;
    bool stepped;
    Answers found;
    State state;
} Isentrope;

/* The knot before the step that is nearest to `t`, if one is within `reach`; else -1. */
static int nearest_step(const Path *path, double t, double reach)
{
    int nearest = -1;
    for (int i = 0; i < path->count; i++) {
        if (path->knots[i].next == STEP && fabs(path->knots[i].state.t - t) < reach) {
            reach = fabs(path->knots[i].state.t - t);
            nearest = i;
        }
    }
    return nearest;
}

static void keep_one_side(Path *path, const Isentrope *line)
{
    int step = nearest_step(path, line->seam, 5);
    if (step >= 0 && line->hotter) {
        path->count -= step + 1;
        memmove(path->knots, path->knots + step + 1, (size_t)path->count * sizeof(Knot));
    } else if (step >= 0) {
        path->count = step + 1;
        path->knots[step].next = GAP;
    }
}

/* Past the end of an isobar, h goes on along its tangent, dh = T·ds; past the saturated liquid of a
 * model with no other, it stays level. That keeps the function rising, and a root found there is
 * refused afterwards. */
static double enthalpy_miss(double log_p, void *context)
{
    Isentrope *line = context;
    Path path;
    path_along_isobar(line->model, exp(log_p), &path);
    keep_one_side(&path, line);
    line->outcome = path_find(&path, (Given){GIVEN_S, line->s}, &line->found);
    if (line->outcome == NOT_CONVERGED || !path.count)
        return NAN;
    bool colder = line->s < path.knots[0].state.s;
    line->state =
        line->found.count ? line->found.states[0] : path.knots[colder ? 0 : path.count - 1].state;
    return line->state.h - line->h +
           (colder && !line->model->traits.liquid ? 0 : line->state.t * (line->s - line->state.s));
}

static Outcome follow(Isentrope *line, Range pressures, State *answer)
{
    double low = log(pressures.low), high = log(pressures.high),
           slack = 1e-12 * (fabs(line->h) + 100);
    Bracket root = {low, enthalpy_miss(low, line), high, enthalpy_miss(high, line)};
    root.fa = fabs(root.fa) < slack ? 0 : root.fa;
    root.fb = fabs(root.fb) < slack ? 0 : root.fb;
    if (!solve_bracket(enthalpy_miss, line, &root))
        return line->outcome == NOT_CONVERGED ? NOT_CONVERGED : OUT_OF_RANGE;
    (void)enthalpy_miss(root.b, line);
    State far = line->state;
    (void)enthalpy_miss(root.a, line);
    if (!line->found.count && !(fabs(line->state.s - line->s) < 1e-11))
        return line->outcome;
    /* If the search has closed on a step, the answer is taken across it. */
    line->stepped = fabs(root.fa) > 1e3 * slack;
    *answer = state_blend(&line->state, &far, line->stepped ? root.fa / (root.fa - root.fb) : 0);
    return SOLVED;
}

/* Close to a seam each of the two equations is asked by itself. */
static void ask_both_sides(Isentrope line, Answers *answers)
{
    State rough = answers->states[0];
    Range near = {0.99 * rough.p, fmin(1.01 * rough.p, rough.p <= line.model->hot_ceiling
                                                           ? line.model->hot_ceiling
                                                           : line.model->pressures.high)};
    Path path;
    path_along_isobar(line.model, rough.p, &path);
    int step = nearest_step(&path, rough.t, 0.5);
    if (step < 0 || rough.phase == TWO_PHASE)
        return;
    int count = 0;
    line.seam = path.knots[step].state.t;
    for (int side = 0; side < 2; side++) {
        line.hotter = side;
        State state;
        if (follow(&line, near, &state) == SOLVED && !line.stepped)
            answers->states[count++] = state;
    }
    answers->on_seam = count != 1;
    answers->count = count ? count : 1;
}

Outcome isentrope_find(const Model *model, double h, double s, Answers *answers)
{
    Isentrope line = {.model = model, .h = h, .s = s};
    Range all = {model->pressures.low, fmax(model->pressures.high, model->line_p.high)};
    /* At the ceiling the top temperature drops, so the two sides of it are searched apart. */
    double ceiling = model->hot_ceiling > 0 ? model->hot_ceiling : all.high;
    Outcome outcome = follow(&line, (Range){all.low, ceiling}, answers->states);
    if (outcome == OUT_OF_RANGE && ceiling < all.high)
        outcome = follow(&line, (Range){ceiling * (1 + 1e-13), all.high}, answers->states);
    answers->count = outcome == SOLVED;
    answers->on_seam = line.stepped;
    if (outcome == SOLVED && model->formulation->isobar_seams)
        ask_both_sides(line, answers);
    return outcome;
}
