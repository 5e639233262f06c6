/* Newton's method against the bracketing search, which finds every answer. */
#include "support.h"

#include "models/shared/lanes.h"

#include <string.h>

static const Known PAIRS[][2] = {{GIVEN_P, GIVEN_T}, {GIVEN_P, GIVEN_H}, {GIVEN_P, GIVEN_S},
                                 {GIVEN_S, GIVEN_H}, {GIVEN_P, GIVEN_X}, {GIVEN_T, GIVEN_X},
                                 {GIVEN_P, GIVEN_U}, {GIVEN_P, GIVEN_V}, {GIVEN_T, GIVEN_V},
                                 {GIVEN_T, GIVEN_S}, {GIVEN_U, GIVEN_V}, {GIVEN_H, GIVEN_V},
                                 {GIVEN_S, GIVEN_V}};

/* Of either sign, spread evenly over its decades. */
static double offset(uint64_t *seed, double largest, double decades)
{
    double size = largest * pow(10, -decades * uniform(seed));
    return uniform(seed) < 0.5 ? -size : size;
}

/* The first two kinds are ordinary states, and the rest crowd where answers are delicate. */
static State some_state(const Model *model, int kind, uint64_t *seed)
{
    for (;;) {
        double p = 1e-3 * pow(1e5, uniform(seed)), t = 274 + 799 * uniform(seed), x = uniform(seed);
        Saturation line = line_at(model, 273.2 + 373.8 * uniform(seed));
        if (kind == 1)
            return state_wet(&line, x);
        if (kind == 2)
            return state_wet(&line,
                             x < 0.5 ? fabs(offset(seed, 1, 10)) : 1 - fabs(offset(seed, 1, 10)));
        if (kind == 3)
            p = line.p, t = line.t + offset(seed, 3, 5);
        if (kind == 4)
            p = 22.064 + offset(seed, 6, 3), t = 647.096 + offset(seed, 30, 3);
        if (kind == 5)
            p = 1e-6 * pow(1e9, x),
            t = uniform(seed) < 0.5 ? 250 + 40 * uniform(seed) : 250 + 2050 * uniform(seed);
        if (kind == 6 && model->formulation->isobar_seams) {
            Seams seams = model->formulation->isobar_seams(model, p = 16 + 84 * x * x * x);
            t = seams.at[(int)(seams.count * uniform(seed))] + offset(seed, 3, 3);
        }
        if (model_covers(model, p, t) && divide_side(model_divide(model, p), t) != TWO_PHASE)
            return state_at(model, p, t);
    }
}

/* A liquid is so stiff that rounding leaves its pressure uncertain by about 1e-9 MPa. Water that
 * has barely begun to boil takes its quality, and so its volume, from the last bits of its
 * temperature. */
static bool agree(const State *a, const State *b)
{
    double stiff = a->phase == LIQUID ? 2e-8 : 0;
    return a->phase == b->phase && fabs(a->t - b->t) <= 1e-10 * a->t &&
           fabs(a->p - b->p) <= 1e-9 * a->p + stiff &&
           (fabs(a->v - b->v) <= 1e-9 * a->v ||
            fabs(a->x - b->x) < 1e-12 + 0.003 * fabs(a->t - b->t)) &&
           fabs(a->h - b->h) <= 1e-7 && fabs(a->s - b->s) <= 1e-9 && isnan(a->x) == isnan(b->x) &&
           isnan(a->superheat) == isnan(b->superheat) &&
           !(fabs(a->superheat - b->superheat) > 1e-7);
}

static bool is_found_quickly(const Model *model, const State *start, const Known pair[2])
{
    Given given[] = {{pair[0], state_known(start, pair[0])},
                     {pair[1], state_known(start, pair[1])}};
    State found;
    Answers answers;
    if (!quick_solve(model, given, &found))
        return false;
    quick_add_superheat(model, &found);
    Outcome outcome = solve_by_search(model, given[0], given[1], BASIC, &answers);
    if (outcome != SOLVED || answers.on_seam || !agree(answers.states, &found))
        fail_msg("%s, %s and %s, from p = %.15g, t = %.15g, x = %g: found p = %.15g, t = %.15g; "
                 "the search "
                 "has outcome %d, %d answers, p = %.15g, t = %.15g",
                 model->name, KNOWNS[pair[0]].id, KNOWNS[pair[1]].id, start->p, start->t, start->x,
                 found.p, found.t, outcome, answers.count, answers.states[0].p,
                 answers.states[0].t);
    return true;
}

static void compare(const char *name, int rounds)
{
    const Model *model = open_model(name, NULL, "");
    uint64_t seed = 3;
    for (int k = 0; k < COUNT(PAIRS); k++) {
        int tried = 0, found = 0;
        for (int i = 0; i < 7 * rounds; i++) {
            State start = some_state(model, i % 7, &seed);
            if (isnan(start.x) ? PAIRS[k][1] == GIVEN_X : PAIRS[k][1] == GIVEN_T)
                continue;
            bool quick = is_found_quickly(model, &start, PAIRS[k]);
            tried += i % 7 < 2;
            found += i % 7 < 2 && quick;
        }
        assert_true(found > 0.9 * tried);
    }
}

static void if97_agrees_with_the_search(void **unused)
{
    compare("if97", 500);
}

static void iapws95_agrees_with_the_search(void **unused)
{
    compare("iapws95", 50);
}

/* Properties of two unrelated states mostly make a pair that is out of range. */
static void what_has_no_state_is_not_given_one(void **unused)
{
    uint64_t seed = 29;
    for (int m = 0; m < 2; m++) {
        const Model *model = open_model(m ? "iapws95" : "if97", NULL, "");
        for (int i = 0; i < (m ? 1500 : 30000); i++) {
            State a = some_state(model, i % 7, &seed), b = some_state(model, i / 7 % 7, &seed);
            a.h = b.h, a.v = b.v, a.p = i % 2 ? 20 * b.p : b.p;
            (void)is_found_quickly(model, &a, PAIRS[i % COUNT(PAIRS)]);
        }
    }
}

static void a_state_has_the_same_bits_whatever_its_neighbors(void **unused)
{
    uint64_t seed = 7;
    for (int round = 0; round < 8 * COUNT(PAIRS); round++) {
        const Known *pair = PAIRS[round / 8];
        Question question = {open_model(round % 4 ? "if97" : "iapws95", NULL, ""), pair[1], pair[0],
                             TRANSPORT, true};
        double given[2][MOST_AT_ONCE];
        Solutions all;
        for (int i = 0; i < MOST_AT_ONCE; i++) {
            State start = some_state(question.model, i % 7, &seed);
            given[0][i] = state_known(&start, question.first),
            given[1][i] = state_known(&start, question.second);
        }
        solve_many(&question, MOST_AT_ONCE, given[0], given[1], &all);
        for (int i = 0; i < MOST_AT_ONCE; i++) {
            Answers alone;
            assert_int_equal(all.outcomes[i],
                             solve_state(question.model, (Given){question.first, given[0][i]},
                                         (Given){question.second, given[1][i]}, TRANSPORT, &alone));
            if (all.outcomes[i] == SOLVED)
                assert_memory_equal(&all.states[i], alone.states, offsetof(State, phase));
        }
    }
}

/* In region 3 the equation's own rounding moves h by up to 4e-10 from one double of t to the next.
 */
static void an_answer_satisfies_the_forward_equation_to_rounding(void **unused)
{
    uint64_t seed = 19;
    for (int m = 0; m < 2; m++) {
        const Model *model = open_model(m ? "iapws95" : "if97", NULL, "");
        for (int i = 0; i < 6000; i++) {
            State start = some_state(model, 0, &seed);
            const Known *pair = PAIRS[1 + i % 3];
            Answers answers;
            assert_int_equal(solve_state(model, (Given){pair[0], state_known(&start, pair[0])},
                                         (Given){pair[1], state_known(&start, pair[1])}, BASIC,
                                         &answers),
                             SOLVED);
            State again = state_at(model, answers.states[0].p, answers.states[0].t);
            if (answers.on_seam)
                continue;
            assert_within(again.h, start.h, 1e-9);
            assert_within(again.s, start.s, 2e-12);
            assert_relative(again.v, answers.states[0].v, 1e-12);
        }
    }
}

static void derivatives_and_transport_are_those_of_the_tables(void **unused)
{
    uint64_t seed = 13;
    for (int m = 0; m < 2; m++) {
        const Model *model = open_model(m ? "iapws95" : "if97", NULL, "");
        for (int i = 0; i < 3000; i++) {
            State start = some_state(model, i % 3 ? 0 : 4, &seed), expected;
            Answers answers;
            assert_true(model_state(model, start.p, start.t, start.phase == LIQUID ? LIQUID : VAPOR,
                                    TRANSPORT, &expected));
            assert_int_equal(solve_state(model, (Given){GIVEN_P, start.p},
                                         (Given){GIVEN_T, start.t}, TRANSPORT, &answers),
                             SOLVED);
            assert_relative(answers.states[0].v, expected.v, m ? 1e-11 : 0);
            assert_relative(answers.states[0].s, expected.s, m ? 1e-9 : 0);
            assert_relative(answers.states[0].cp, expected.cp, 1e-9);
            assert_relative(answers.states[0].w, expected.w, 1e-9);
            assert_relative(answers.states[0].conductivity, expected.conductivity, 1e-9);
        }
    }
}

static void the_guides_line_is_as_close_as_it_is_said_to_be(void **unused)
{
    const Model *model = open_model("iapws95", NULL, ""), *guide = open_model("if97", NULL, "");
    for (int i = 0; i < 3740; i++) {
        double t = 273.16 + 0.1 * i;
        assert_within(model_saturation_temperature(guide, line_at(model, t).p), t, 0.009);
    }
}

static void exp_and_log_are_good_to_the_last_places(void **unused)
{
    uint64_t seed = 17;
    for (int i = 0; i < 100000; i++) {
        double x = offset(&seed, 200, 4), y = exp(x);
        assert_relative(lanes_exp(lanes_of(x))[i % LANES], y, 4.5e-16);
        assert_relative(lanes_log(lanes_of(y))[i % LANES], log(y), 4.5e-16);
    }
}

static void changed_constants_are_left_to_the_search(void **unused)
{
    State state;
    assert_int_equal(quick_solve(open_model("if97", NULL, "R=0.4616"),
                                 (Given[]){{GIVEN_P, 1}, {GIVEN_H, 3000}}, &state),
                     0);
}

/* All five regions, their seams and both sides of the line, in batches and alone. */
static void scattered_states_have_the_bits_of_the_tables(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    uint64_t seed = 11;
    int found = 0;
    for (int round = 0; round < 2000; round++) {
        int count = 1 + round % MOST_AT_ONCE;
        double p[MOST_AT_ONCE], t[MOST_AT_ONCE];
        State states[MOST_AT_ONCE];
        for (int i = 0; i < count; i++) {
            State some = some_state(model, (round + i) % 7, &seed);
            p[i] = some.p * (1 + (i % 3 - 1) * 2e-4), t[i] = some.t;
        }
        uint32_t which = quick_solve_many(model, GIVEN_P, GIVEN_T, count, p, t, states);
        for (int i = 0; i < count; i++) {
            Answers table;
            if (!(which >> i & 1))
                continue;
            found++;
            assert_int_equal(solve_by_search(model, (Given){GIVEN_P, p[i]}, (Given){GIVEN_T, t[i]},
                                             BASIC, &table),
                             SOLVED);
            assert_int_equal(states[i].phase, table.states->phase);
            assert_within(states[i].v, table.states->v, 0);
            assert_within(states[i].rho, table.states->rho, 0);
            assert_within(states[i].h, table.states->h, 0);
            assert_within(states[i].s, table.states->s, 0);
        }
    }
    assert_true(found > 20000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(if97_agrees_with_the_search),
                                       TEST(iapws95_agrees_with_the_search),
                                       TEST(what_has_no_state_is_not_given_one),
                                       TEST(a_state_has_the_same_bits_whatever_its_neighbors),
                                       TEST(an_answer_satisfies_the_forward_equation_to_rounding),
                                       TEST(derivatives_and_transport_are_those_of_the_tables),
                                       TEST(the_guides_line_is_as_close_as_it_is_said_to_be),
                                       TEST(exp_and_log_are_good_to_the_last_places),
                                       TEST(scattered_states_have_the_bits_of_the_tables),
                                       TEST(changed_constants_are_left_to_the_search)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
