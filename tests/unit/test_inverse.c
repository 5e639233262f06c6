/* Every inverse must lead back to the state that it started from. */
#include "support.h"

#include <string.h>

/* The pairs that come back to a part in 10^9 wherever they are tried. */
static bool is_sharp(Known first, Known second)
{
    return first == GIVEN_P || (first == GIVEN_T && second != GIVEN_U && second != GIVEN_H) ||
           (first == GIVEN_S && second == GIVEN_H);
}

/* A liquid is so stiff that a part in 10^13 of its volume is 2e-10 MPa, so its pressure comes back
 * to 1e-9 MPa rather than to a part in 10^9; from s, near the greatest density, more loosely still.
 */
static bool is_same(const State *found, const State *start, Known first, Known second)
{
    double slack = start->phase != LIQUID ? 0
                   : first == GIVEN_T && second == GIVEN_S
                       ? 1e-12 / fabs(start->expansivity * 1e3 * start->v) + 1e-9
                       : 1e-9;
    /* At the greatest density v says nothing of t, and beside it v's last bits move h by so much.
     */
    if (start->phase == LIQUID && first == GIVEN_P && second == GIVEN_V &&
        fabs(start->expansivity) < 1e-5)
        slack += 2e-14 * start->cp / fabs(start->expansivity);
    return fabs(found->t / start->t - 1) <= 1e-9 && fabs(found->v / start->v - 1) <= 1e-9 &&
           fabs(found->p - start->p) <= 1e-9 * start->p + slack &&
           fabs(found->h - start->h) <= 1e-9 * (fabs(start->h) + 1) + slack &&
           fabs(found->s - start->s) <= 1e-9 * (fabs(start->s) + 1);
}

/* The other pairs have turning points and flat stretches, where rounding in what is given moves the
 * state further; and so has any pair at the very ends of the dome. */
static bool is_near(const State *found, const State *start)
{
    return fabs(found->t / start->t - 1) <= 2e-7 &&
           (fabs(found->v / start->v - 1) <= 1e-4 || fabs(found->x - start->x) < 1e-8) &&
           fabs(found->p - start->p) <= 1e-4 * (start->p + (start->phase == LIQUID) * 10);
}

static void assert_pair_returns(const Model *model, const State *start, Known a, Known b,
                                bool sharp)
{
    Given first = {a, state_known(start, a)}, second = {b, state_known(start, b)};
    Answers answers;
    Outcome outcome = solve_state(model, second, first, BASIC, &answers);
    bool found = false;
    for (int k = 0; k < answers.count; k++)
        found |=
            sharp ? is_same(&answers.states[k], start, a, b) : is_near(&answers.states[k], start);
    if (!found || (outcome != SOLVED && outcome != AMBIGUOUS))
        fail_msg("%s, %s and %s, from p = %.15g, t = %.15g, x = %g: outcome %d, %d answers, the "
                 "first at p = %.15g, t = %.15g",
                 model->name, KNOWNS[a].id, KNOWNS[b].id, start->p, start->t, start->x, outcome,
                 answers.count, answers.states[0].p, answers.states[0].t);
}

/* The other pairs are slow, so of the states tried sharply they get one in eleven. */
static void assert_returns(const Model *model, State start, bool sharply)
{
    static int count;
    bool every_pair = !sharply || count++ % 11 == 0;
    if (!(start.superheat > 0))
        start.superheat = NAN;
    for (Known a = GIVEN_P; a < GIVEN_V; a++)
        for (Known b = a == GIVEN_P ? GIVEN_SUPERHEAT : a + 1; b <= GIVEN_V; b++)
            if ((every_pair || is_sharp(a, b)) && a != GIVEN_MOISTURE && b != GIVEN_MOISTURE &&
                !isnan(state_known(&start, a) + state_known(&start, b)))
                assert_pair_returns(model, &start, a, b, sharply && is_sharp(a, b));
}

/* The equations of 1967 to 1984 are small differences of large terms, and their rounding moves h by
 * 1e-9 kJ/kg; that is too much for the sharpest test. */
static bool is_smooth(const Model *model)
{
    return !strstr("ifc67 keenan1969 nbs1984", model->name);
}

static void try_point(const Model *model, double p, double t)
{
    Phase side = divide_side(model_divide(model, p), t);
    if (model_covers(model, p, t) && side != TWO_PHASE && (side == VAPOR || model->traits.liquid))
        assert_returns(model, state_at(model, p, t), is_smooth(model));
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
        assert_returns(model, state_wet(&line, uniform(&seed)), is_smooth(model));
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

static void the_tables_of_1967_to_1984_everywhere(void **unused)
{
    wander("ifc67", 15);
    wander("keenan1969", 15);
    wander("nbs1984", 8);
}

static void goodenough_everywhere(void **unused)
{
    wander("goodenough", 300);
}

static void try_wet(const Model *model, double t, uint64_t *seed)
{
    double choice = uniform(seed), near_end = fabs(offset(seed, 1, 7));
    double x = choice < 0.3    ? choice < 0.15
               : choice < 0.45 ? near_end
               : choice < 0.6  ? 1 - near_end
                               : uniform(seed);
    Saturation line = line_at(model, t);
    assert_returns(model, state_wet(&line, x), false);
}

/* Within 0.0002 K of IF97's critical point its two phases are hardly told apart. */
static void crowd(const char *name, int rounds)
{
    const Model *model = open_model(name, NULL, "");
    uint64_t seed = 11;
    for (int i = 0; i < rounds; i++) {
        try_wet(model, model->line.high - fabs(offset(&seed, 3, model->joins.count ? 4 : 7)),
                &seed);
        try_wet(model, model->line.low + 8 * uniform(&seed), &seed);
        for (int k = 0; k < model->joins.count; k++)
            try_wet(model, model->joins.at[k] + offset(&seed, 1, 4), &seed);
        double p = 0.002 + 30 * pow(uniform(&seed), 3);
        if (model->traits.liquid)
            assert_returns(model, state_at(model, p, ICE_POINT + 5 * uniform(&seed)), false);
    }
}

static void crowded_at_the_critical_point_the_joins_and_the_greatest_density(void **unused)
{
    crowd("if97", 300);
    crowd("iapws95", 40);
    crowd("goodenough", 100);
}

static void both_sides_of_a_seam_are_found(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    Answers answers;
    assert_int_equal(solve_state(model, (Given){GIVEN_H, 2564.8118992571781},
                                 (Given){GIVEN_S, 5.2124767352730403}, BASIC, &answers),
                     SOLVED);
    assert_true(answers.on_seam && answers.count == 2);
    assert_figure(to_celsius(fmin(answers.states[0].t, answers.states[1].t)), "350.2526");
    assert_figure(to_celsius(fmax(answers.states[0].t, answers.states[1].t)), "350.2545");
    /* Here the line of this u only grazes region 2. */
    try_point(model, 39.81142025457, 731.925881237);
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
        solve_state(model, (Given){GIVEN_X, 1}, (Given){GIVEN_SUPERHEAT, 9}, BASIC, &answers),
        DEPENDENT_PAIR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(if97_everywhere),
        TEST(iapws95_everywhere),
        TEST(goodenough_everywhere),
        TEST(the_tables_of_1967_to_1984_everywhere),
        TEST(if97_along_its_seams),
        TEST(ends_of_the_range),
        TEST(what_other_programs_got_wrong),
        TEST(cold_water_has_two_answers),
        TEST(both_sides_of_a_seam_are_found),
        TEST(crowded_at_the_critical_point_the_joins_and_the_greatest_density)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
