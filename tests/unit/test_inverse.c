/* Every inverse must lead back to the state that it started from. */
#include "solve/path.h"
#include "support.h"

static const Known PAIRS[][2] = {{GIVEN_P, GIVEN_H}, {GIVEN_P, GIVEN_S}, {GIVEN_P, GIVEN_V},
                                 {GIVEN_T, GIVEN_S}, {GIVEN_T, GIVEN_V}, {GIVEN_H, GIVEN_S}};

/* A liquid is so stiff that a part in 10^13 of its volume is 2e-10 MPa, so its pressure comes back
 * to 1e-9 MPa rather than to a part in 10^9; from s, near the greatest density, more loosely still.
 */
static bool is_same(const State *found, const State *start, const Known pair[2])
{
    double slack = start->phase != LIQUID ? 0
                   : pair[0] == GIVEN_T && pair[1] == GIVEN_S
                       ? 1e-12 / fabs(start->expansivity * 1e3 * start->v) + 1e-9
                       : 1e-9;
    return fabs(found->t / start->t - 1) <= 1e-9 && fabs(found->v / start->v - 1) <= 1e-9 &&
           fabs(found->p - start->p) <= 1e-9 * start->p + slack &&
           fabs(found->h - start->h) <= 1e-9 * (fabs(start->h) + 1) + slack &&
           fabs(found->s - start->s) <= 1e-9 * (fabs(start->s) + 1);
}

static void assert_returns(const Model *model, State start)
{
    for (int i = 0; i < COUNT(PAIRS); i++) {
        Given first = {PAIRS[i][0], state_known(&start, PAIRS[i][0])},
              second = {PAIRS[i][1], state_known(&start, PAIRS[i][1])};
        Answers answers;
        Outcome outcome = solve_state(model, first, second, BASIC, &answers);
        bool found = false;
        for (int k = 0; k < answers.count; k++)
            found |= is_same(&answers.states[k], &start, PAIRS[i]);
        if (!found || (outcome != SOLVED && outcome != AMBIGUOUS))
            fail_msg("%s, pair %d, from p = %.15g, t = %.15g, x = %g: outcome %d, %d answers, the "
                     "first at p = %.15g, t = %.15g",
                     model->name, i, start.p, start.t, start.x, outcome, answers.count,
                     answers.states[0].p, answers.states[0].t);
    }
}

static void try_point(const Model *model, double p, double t)
{
    Phase side = divide_side(model_divide(model, p), t);
    if (model_covers(model, p, t) && side != TWO_PHASE && (side == VAPOR || model->traits.liquid))
        assert_returns(model, state_at(model, p, t));
}

/* A small offset of either sign, spread evenly over its decades. */
static double offset(uint64_t *seed, double largest, double decades)
{
    double size = largest * pow(10, -decades * uniform(seed));
    return uniform(seed) < 0.5 ? -size : size;
}

static void wander(const char *name, int rounds)
{
    const Model *model = open_model(name, NULL, "");
    double least = fmax(model->pressures.low, 1e-5), most = model->pressures.high;
    uint64_t seed = 5;
    for (int i = 0; i < rounds; i++) {
        double p = least * pow(most / least, uniform(&seed));
        Range range = model->formulation->temperatures(model, p);
        try_point(model, p, range.low + (range.high - range.low) * pow(uniform(&seed), 2));
        Saturation line = line_at(
            model, model->line.low +
                       (fmin(model->line.high, model->traits.conjecture_above == 0 ? 647 : 588) -
                        model->line.low) *
                           uniform(&seed));
        try_point(model, line.p, line.t + offset(&seed, 1, 5));
        assert_returns(model, state_wet(&line, uniform(&seed)));
        if (model->traits.liquid)
            try_point(model, 22.064 + offset(&seed, 1, 4), 647.096 + offset(&seed, 3, 4));
    }
}

static void if97_everywhere(void **unused)
{
    wander("if97", 2000);
}

static void iapws95_everywhere(void **unused)
{
    wander("iapws95", 200);
}

static void goodenough_everywhere(void **unused)
{
    wander("goodenough", 300);
}

static void if97_along_its_seams(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    uint64_t seed = 23;
    for (int i = 0; i < 1500; i++) {
        double p = 100 * uniform(&seed);
        Seams seams = model->formulation->isobar_seams(model, p);
        for (int k = 0; k < seams.count; k++)
            try_point(model, p, seams.at[k] + offset(&seed, 1, 7));
    }
}

static void ends_of_the_range(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    const double corners[][2] = {{100, 273.15},    {100, 1073.15}, {50, 2273.15}, {1, 273.15},
                                 {0.001, 2273.15}, {20, 623.15},   {10, 1073.15}};
    for (int i = 0; i < COUNT(corners); i++)
        try_point(model, corners[i][0], corners[i][1]);
}

static void what_other_programs_got_wrong(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    Answers answers;
    assert_int_equal(
        solve_state(model, (Given){GIVEN_P, 18}, (Given){GIVEN_H, 2120.78}, BASIC, &answers),
        SOLVED);
    assert_int_equal(answers.states[0].phase, TWO_PHASE);
    assert_figure(answers.states[0].x, "0.5000");
    assert_figure(answers.states[0].t, "630.142");
    assert_int_equal(
        solve_state(model, (Given){GIVEN_H, 4219.581}, (Given){GIVEN_P, 1}, BASIC, &answers),
        SOLVED);
    assert_figure(answers.states[0].t, "1100.00");
    assert_int_equal(
        solve_state(model, (Given){GIVEN_T, 500}, (Given){GIVEN_P, 2.63889776}, BASIC, &answers),
        NEEDS_QUALITY);
    assert_int_equal(answers.count, 2);
}

static void cold_water_has_two_answers(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    Answers answers;
    assert_int_equal(solve_state(model, (Given){GIVEN_P, 0.1},
                                 (Given){GIVEN_V, state_at(model, 0.1, from_celsius(2)).v}, BASIC,
                                 &answers),
                     AMBIGUOUS);
    assert_int_equal(answers.count, 2);
    assert_within(to_celsius(answers.states[0].t), 2, 1e-6);
    assert_within(to_celsius(answers.states[1].t), 6, 0.1);
    assert_int_equal(
        solve_state(model, (Given){GIVEN_P, 1}, (Given){GIVEN_H, 9000}, BASIC, &answers),
        OUT_OF_RANGE);
    assert_int_equal(
        solve_state(model, (Given){GIVEN_H, 100}, (Given){GIVEN_S, 9}, BASIC, &answers),
        OUT_OF_RANGE);
    assert_int_equal(
        solve_state(model, (Given){GIVEN_T, 400}, (Given){GIVEN_H, 900}, BASIC, &answers),
        UNSUPPORTED_PAIR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(if97_everywhere),           TEST(iapws95_everywhere),
        TEST(goodenough_everywhere),     TEST(if97_along_its_seams),
        TEST(ends_of_the_range),         TEST(what_other_programs_got_wrong),
        TEST(cold_water_has_two_answers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
