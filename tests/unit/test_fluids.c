/* The fluids on the formulation helmholtz: their check values, whole lines and round trips. */
#include "fluid_checks.h"
#include "support.h"

#include "models/helmholtz/outline.h"

#include <stdlib.h>

#define EACH_FLUID(model)                                                                          \
    for (int fluid = 0; fluid < COUNT(CRITICAL_POINTS) &&                                          \
                        ((model) = open_model(CRITICAL_POINTS[fluid].fluid, NULL, ""));            \
         fluid++)

static void assert_figures(const double *values, const char *const *figures, int count)
{
    for (int i = 0; i < count; i++)
        assert_figure(values[i], figures[i]);
}

static void the_check_values_are_met(void **unused)
{
    for (const Check *at = CRITICAL_POINTS; at < CRITICAL_POINTS + COUNT(CRITICAL_POINTS); at++) {
        const Model *model = open_model(at->fluid, NULL, "");
        Saturation top = line_at(model, model->line.high);
        assert_figures((double[]){top.t, top.p, top.vapor.rho}, at->figures, 3);
        assert_true(top.change.h == 0 && isnan(top.vapor.cp));
    }
    for (const Check *at = SATURATED; at < SATURATED + COUNT(SATURATED); at++) {
        Saturation line = line_at(open_model(at->fluid, NULL, ""), strtod(at->figures[0], NULL));
        assert_figures((double[]){line.t, line.p, line.liquid.rho, line.vapor.rho, line.liquid.h,
                                  line.vapor.h, line.liquid.s, line.vapor.s},
                       at->figures, 8);
    }
    for (const Check *at = SINGLE; at < SINGLE + COUNT(SINGLE); at++) {
        State state = state_at(open_model(at->fluid, NULL, ""), strtod(at->figures[0], NULL),
                               strtod(at->figures[1], NULL));
        assert_figures((double[]){state.p, state.t, state.rho, state.h, state.s, state.cp, state.w},
                       at->figures, 7);
    }
}

/* Even steps, and then ever smaller ones up to a nanokelvin from the critical point. */
static void each_line_runs_smoothly_to_its_critical_point(void **unused)
{
    enum { EVEN = 3000, CLOSING = 400 };
    const Model *model;
    EACH_FLUID(model)
    {
        double span = model->line.high - model->line.low;
        Saturation last = line_at(model, model->line.low);
        for (int i = 1; i < EVEN + CLOSING; i++) {
            double gap =
                i < EVEN ? span * (EVEN - i) / EVEN : span / EVEN * pow(0.955, i + 1 - EVEN);
            Saturation line;
            if (!model_saturation_at_t(model, model->line.high - gap, BASIC, &line))
                fail_msg("%s has no line %g K below its critical point", model->name, gap);
            assert_within(line.change.h, line.t * line.change.s, 1e-7);
            assert_within(outline_boiling(model, line.p), line.t, OUTLINE_ERROR / 2);
            /* Within its blur, a point of the line is the critical point. */
            assert_within(model_saturation_temperature(model, line.p), line.t,
                          1e-8 + ((const Helmholtz *)model->data)->blur);
            if (gap > 1e-6 && !(line.p > last.p && line.vapor.v < last.vapor.v &&
                                line.liquid.s > last.liquid.s && line.change.v > 0))
                fail_msg("the line of %s turns back %g K below its critical point", model->name,
                         gap);
            last = line;
        }
    }
}

/* A root of another loop would break the fall of v or the rise of h and s. */
static void every_isobar_keeps_to_one_branch(void **unused)
{
    enum { ISOBARS = 120, STEPS = 250 };
    const Model *model;
    EACH_FLUID(model)
    {
        for (int i = 0; i < 2 * ISOBARS; i++) {
            double least = model->line_p.low / 2, share = i % ISOBARS / (ISOBARS - 1.0),
                   p = i < ISOBARS ? fmin(least * pow(model->pressures.high / least, share),
                                          model->pressures.high)
                                   : model->line_p.high * (1 + 0.1 * pow(2 * share - 1, 3));
            Range range = i < ISOBARS ? model->formulation->temperatures(model, p)
                                      : (Range){0.985 * model->line.high, 1.015 * model->line.high};
            State last = state_at(model, p, range.low);
            for (int k = 1; k <= STEPS; k++) {
                State state = state_at(model, p, range.low + (range.high - range.low) * k / STEPS);
                if (!(state.h > last.h && state.s > last.s && state.density_slope > 0 &&
                      state.cv > 0 &&
                      (state.v > last.v || last.t < model->landmarks.densest_below)))
                    fail_msg("%s at %.12g MPa and %.12g K", model->name, p, state.t);
                last = state;
            }
        }
    }
}

static double offset(uint64_t *seed, double largest, double decades)
{
    double size = largest * pow(10, -decades * uniform(seed));
    return uniform(seed) < 0.5 ? -size : size;
}

/* The first two kinds are ordinary; the others lie by the line and by the critical point. */
static State some_state(const Model *model, int kind, uint64_t *seed)
{
    for (;;) {
        Range line = model->line;
        Saturation boiling = line_at(model, line.low + (line.high - line.low) * uniform(seed));
        double p = 1e-3 * pow(1e5, uniform(seed)), t = line.low + 3 * line.high * uniform(seed);
        if (kind == 1)
            return state_wet(&boiling, uniform(seed));
        if (kind == 2)
            p = boiling.p, t = boiling.t + offset(seed, 3, 4);
        if (kind == 3)
            p = model->line_p.high * (1 + offset(seed, 0.3, 3)),
            t = line.high * (1 + offset(seed, 0.05, 3));
        if (p > 1e-5 && model_covers(model, p, t) &&
            divide_side(model_divide(model, p), t) != TWO_PHASE)
            return state_at(model, p, t);
    }
}

static bool is_among(const State *start, const Answers *answers)
{
    for (const State *state = answers->states; state < answers->states + answers->count; state++)
        if (fabs(state->t / start->t - 1) < 1e-6 && fabs(state->v / start->v - 1) < 1e-4)
            return true;
    return false;
}

static void every_pair_leads_back_to_its_state(void **unused)
{
    static const Known KNOWN[] = {GIVEN_P, GIVEN_T, GIVEN_X, GIVEN_S, GIVEN_U, GIVEN_H, GIVEN_V};
    const Model *model;
    uint64_t seed = 5;
    EACH_FLUID(model)
    {
        for (int i = 0; i < 160 * COUNT(KNOWN) * COUNT(KNOWN); i++) {
            int round = i / COUNT(KNOWN) / COUNT(KNOWN);
            Known first = KNOWN[i / COUNT(KNOWN) % COUNT(KNOWN)], second = KNOWN[i % COUNT(KNOWN)];
            /* The search for u with s or h takes milliseconds. */
            if (first >= second ||
                (first >= GIVEN_S && (first == GIVEN_U ? second == GIVEN_H : second == GIVEN_U) &&
                 round > 7))
                continue;
            State start = some_state(model, round % 4, &seed);
            Given a = {first, state_known(&start, first)},
                  b = {second, state_known(&start, second)};
            Answers answers;
            if (isnan(a.value + b.value) || (second == GIVEN_T && start.phase == TWO_PHASE))
                continue;
            Outcome outcome = solve_state(model, a, b, BASIC, &answers);
            if (!(outcome == SOLVED || outcome == AMBIGUOUS) || !is_among(&start, &answers))
                fail_msg("%s, %s and %s, from p = %.15g, t = %.15g, x = %.15g: outcome %d, p = %g, "
                         "t = %g",
                         model->name, KNOWNS[first].id, KNOWNS[second].id, start.p, start.t,
                         start.x, outcome, answers.states[0].p, answers.states[0].t);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_check_values_are_met), TEST(each_line_runs_smoothly_to_its_critical_point),
        TEST(every_isobar_keeps_to_one_branch), TEST(every_pair_leads_back_to_its_state)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
