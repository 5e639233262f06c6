/* States at the edges: of a model's range, of the dome, and of vacuum. */
#include "support.h"

#include "book/columns.h"

static const char *const WHOLE_MODELS[] = {"if97", "iapws95", "ifc67", "keenan1969", "nbs1984"};

static void assert_gives_back(const Model *model, Given first, Given second)
{
    Answers answers;
    Outcome outcome = solve_state(model, first, second, BASIC, &answers);
    for (int i = 0; i < answers.count && (outcome == SOLVED || outcome == AMBIGUOUS); i++) {
        const Given asked[] = {first, second};
        for (int k = 0; k < 2 && !answers.on_seam; k++) {
            double found = state_known(&answers.states[i], asked[k].what);
            double floor = asked[k].what == GIVEN_V || asked[k].what == GIVEN_P ? 0 : 1;
            if (!(fabs(found - asked[k].value) <= 1e-7 * (fabs(asked[k].value) + floor)))
                fail_msg("%s: %s = %.15g with %s = %.15g gives %s = %.15g", model->name,
                         KNOWNS[first.what].id, first.value, KNOWNS[second.what].id, second.value,
                         KNOWNS[asked[k].what].id, found);
        }
    }
}

/* Each pair is that of a saturated state, with one of the two moved a little either way. */
static void every_answer_has_what_was_asked(void **unused)
{
    static const char *const MODELS[] = {"if97", "iapws95", "keenan1969", "goodenough", "peabody"};
    static const Known ASKED[] = {GIVEN_P, GIVEN_T, GIVEN_S, GIVEN_U, GIVEN_H, GIVEN_V};
    uint64_t seed = 18;
    for (int m = 0; m < COUNT(MODELS); m++) {
        const Model *model = open_model(MODELS[m], NULL, "");
        for (int round = 0; round < 40; round++) {
            double span = model->line.high - model->line.low - 1;
            Saturation line = line_at(model, model->line.low + span * pow(uniform(&seed), 4));
            State start = state_wet(&line, round % 4 == 0);
            double factor = 1 + (round % 3 ? -1 : 1) * pow(10, -2 - 6 * uniform(&seed));
            for (int a = 0; a < COUNT(ASKED); a++)
                for (int b = a < 2 ? 2 : a + 1; b < COUNT(ASKED); b++)
                    assert_gives_back(model, (Given){ASKED[a], state_known(&start, ASKED[a])},
                                      (Given){ASKED[b], factor * state_known(&start, ASKED[b])});
        }
    }
    Answers answers;
    assert_int_equal(solve_state(open_model("if97", NULL, ""), (Given){GIVEN_P, 7e-4},
                                 (Given){GIVEN_RHO, 1000.05}, BASIC, &answers),
                     OUT_OF_RANGE);
}

/* Below 4 °C the entropy of water first rises with its pressure, and then falls. */
static void cold_saturated_liquid_has_a_twin(void **unused)
{
    for (int m = 0; m < COUNT(WHOLE_MODELS); m++) {
        const Model *model = open_model(WHOLE_MODELS[m], NULL, "");
        for (int i = 0; i < 100; i++) {
            Given t = {GIVEN_T, 273.2 + 0.033 * i};
            Answers start, answers;
            assert_int_equal(solve_state(model, t, (Given){GIVEN_X, 0}, BASIC, &start), SOLVED);
            Given s = {GIVEN_S, start.states[0].s};
            assert_int_equal(solve_state(model, t, s, BASIC, &answers), AMBIGUOUS);
        }
    }
}

static void no_vapor_stands_where_there_is_ice(void **unused)
{
    const Model *model = open_model("iapws95", NULL, "");
    /* R14-08 has the sublimation pressure at 0 °C as 611.153 Pa. */
    assert_true(model_covers(model, 611.15e-6, 273.15));
    assert_false(model_covers(model, 611.16e-6, 273.15));
    assert_false(model_covers(model, 611.5e-6, 273.155));
    assert_true(model_covers(model, 0.1, 273.15));
}

/* Toward vacuum each property tends to a limit, or goes as a power of the pressure. */
static void no_property_loses_its_digits_near_vacuum(void **unused)
{
    static const char *const LEVEL[] = {
        "u", "h", "cp", "cv", "w", "z", "isentropic_exponent", "joule_thomson", "expansivity"};
    Columns columns = columns_of(test_job(), &STATE_COLUMNS, UNIT_SYSTEMS);
    for (int m = 0; m < COUNT(WHOLE_MODELS); m++) {
        const Model *model = open_model(WHOLE_MODELS[m], NULL, "");
        for (int t = 300; t < 1050; t += 150) {
            Answers thin, thinner;
            Given degrees = {GIVEN_T, t};
            assert_int_equal(
                solve_state(model, (Given){GIVEN_P, 1e-10}, degrees, DERIVATIVES, &thin), SOLVED);
            assert_int_equal(
                solve_state(model, (Given){GIVEN_P, 1e-14}, degrees, DERIVATIVES, &thinner),
                SOLVED);
            for (int i = 0; i < COUNT(LEVEL); i++) {
                const Column *column = columns_find(columns, LEVEL[i]);
                assert_relative(column_read(column, thinner.states),
                                column_read(column, thin.states), 1e-7);
            }
            assert_relative(thinner.states[0].density_slope * thinner.states[0].v, 1e14, 1e-9);
        }
    }
}

/* From h and s, the bounds that docs/models.md states for steam that has barely begun to boil. */
static void barely_wet_steam_comes_back_from_h_and_s(void **unused)
{
    uint64_t seed = 8;
    for (int m = 0; m < 2; m++) {
        const Model *model = open_model(WHOLE_MODELS[m], NULL, "");

        for (int round = 0; round < 600; round++) {
            Saturation line = line_at(model, 273.2 + 345 * pow(uniform(&seed), 2));
            State start = state_wet(&line, pow(10, -2 - 10 * uniform(&seed)));
            Answers answers;
            (void)solve_state(model, (Given){GIVEN_H, start.h}, (Given){GIVEN_S, start.s}, BASIC,
                              &answers);
            assert_true(answers.count > 0);
            assert_relative(answers.states[0].t, start.t, 1e-9);
            assert_within(answers.states[0].p, start.p, 1e-9);
            assert_relative(answers.states[0].v, start.v, 1e-4);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_answer_has_what_was_asked),
        TEST(cold_saturated_liquid_has_a_twin),
        TEST(no_vapor_stands_where_there_is_ice),
        TEST(no_property_loses_its_digits_near_vacuum),
        TEST(barely_wet_steam_comes_back_from_h_and_s),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
