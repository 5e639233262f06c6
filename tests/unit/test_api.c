/* The public interface, used as a caller would. */
#include "base/text.h"
#include "support.h"
#include "system/files.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void a_state_and_its_properties(void **unused)
{
    steamtab_model *model;
    steamtab_state *state;
    steamtab_error error;
    double value = NAN;
    assert_int_equal(steamtab_model_open(NULL, "si-bar", NULL, &model, &error), STEAMTAB_OK);
    assert_int_equal(steamtab_state_solve(model, "p", 30, "t", 26.85, &state, &error), STEAMTAB_OK);
    assert_int_equal(steamtab_state_get(state, "h", NULL, &value, &error), STEAMTAB_OK);
    assert_figure(value, "115.331273");
    assert_int_equal(steamtab_state_get(state, "t", "K", &value, &error), STEAMTAB_OK);
    assert_figure(value, "300.000000");
    assert_string_equal(steamtab_state_phase(state), "liquid");
    assert_string_equal(steamtab_state_note(state), "");
    assert_int_equal(steamtab_state_get(state, "x", NULL, &value, &error), STEAMTAB_BAD_INPUT);
    assert_int_equal(steamtab_state_get(state, "h", "bar", &value, NULL), STEAMTAB_BAD_INPUT);
    steamtab_state_free(state);
    assert_int_equal(steamtab_state_solve(model, "p", NAN, "t", 20, &state, &error),
                     STEAMTAB_BAD_INPUT);
    assert_int_equal(steamtab_state_parse(model, "p=1", NULL, &state, &error), STEAMTAB_BAD_INPUT);
    assert_null(state);
    steamtab_model_close(model);
}

static void failures_leave_a_message(void **unused)
{
    steamtab_model *model;
    steamtab_error error;
    assert_int_equal(steamtab_model_open("if79", NULL, NULL, &model, &error), STEAMTAB_BAD_INPUT);
    assert_null(model);
    assert_non_null(strstr(error.message, "did you mean 'if97'"));
    assert_int_equal(steamtab_model_open(NULL, NULL, "no/such.ini", &model, &error),
                     STEAMTAB_SYSTEM_ERROR);
}

typedef struct {
    const steamtab_model *model;
    char folder[64];
    double sum;
} Worker;

static void *work(void *context)
{
    Worker *worker = context;
    for (int i = 1; i <= 300; i++) {
        steamtab_state *state;
        double t = NAN;
        if (steamtab_state_solve(worker->model, "p", 0.1 * i, "h", 3000, &state, NULL) ==
            STEAMTAB_OK)
            (void)steamtab_state_get(state, "t", NULL, &t, NULL);
        worker->sum += t;
        steamtab_state_free(state);
    }
    if (!mkdtemp(worker->folder) ||
        steamtab_book_write("exam", worker->folder, "pdf,xlsx", NULL) != STEAMTAB_OK)
        worker->sum = NAN;
    return NULL;
}

static void two_threads_at_once(void **unused)
{
    steamtab_model *model;
    assert_int_equal(steamtab_model_open("iapws95", NULL, NULL, &model, NULL), STEAMTAB_OK);
    Worker workers[3];
    pthread_t threads[2];
    for (int i = 0; i < 3; i++)
        workers[i] = (Worker){model, "thread-XXXXXX", 0};
    for (int i = 0; i < 2; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    for (int i = 0; i < 2; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    (void)work(&workers[2]);
    steamtab_model_close(model);
    for (int format = 0; format < 2; format++) {
        char *bytes[3] = {0};
        size_t lengths[3] = {0};
        for (int i = 2; i >= 0; i--) {
            const char *path =
                text_format(test_job(), "%s/exam.%s", workers[i].folder, format ? "xlsx" : "pdf");
            assert_true(
                input_read_bytes(test_job(), NOWHERE, path, 1 << 24, 0, &bytes[i], &lengths[i]));
            assert_true(workers[i].sum == workers[2].sum && lengths[i] == lengths[2]);
            assert_memory_equal(bytes[i], bytes[2], lengths[2]);
            assert_int_equal(remove(path), 0);
            assert_true(!format || remove(workers[i].folder) == 0);
        }
    }
}

static void converts_from_the_standard_atmosphere(void **unused)
{
    double value = 0;
    assert_int_equal(steamtab_convert("1 barg", "kPa", &value, NULL), STEAMTAB_OK);
    assert_within(value, 201.325, 1e-10);
    assert_int_equal(steamtab_convert("1 barg", "kJ/kg", &value, NULL), STEAMTAB_BAD_INPUT);
}

/* The figures are the verification values of IF97's regions 1, 2 and 3. */
static void a_solver_fills_rows(void **unused)
{
    enum { MANY = 100 };
    const double p[] = {30, 0.035, 1e4, 255.837018, NAN}, t[] = {300, 700, 300, 650, 300};
    double first[MANY], second[MANY], values[MANY][3];
    steamtab_status each[MANY];
    steamtab_model *model;
    steamtab_solver *solver;
    for (int i = 0; i < MANY; i++)
        first[i] = t[i % 5], second[i] = p[i % 5];
    assert_int_equal(steamtab_model_open("if97", "si-bar", NULL, &model, NULL), STEAMTAB_OK);
    assert_int_equal(steamtab_solver_open(model, "T[K]", "p", "h[J/kg], w, x", &solver, NULL),
                     STEAMTAB_OK);
    assert_int_equal(steamtab_solver_run(solver, MANY, first, second, (double *)values, each),
                     2 * MANY / 5);
    for (int i = 0; i < MANY; i += 5) {
        assert_figure(values[i][0], "115331.273");
        assert_figure(values[i][1], "1507.73921");
        assert_figure(values[i + 1][0], "3335683.75");
        assert_figure(values[i + 3][0], "1863430.2");
        assert_true(isnan(values[i][2]) && isnan(values[i + 2][0]) && isnan(values[i + 4][1]));
        for (int k = 0; k < 5; k++)
            assert_int_equal(each[i + k], k == 2 || k == 4 ? STEAMTAB_BAD_INPUT : STEAMTAB_OK);
    }
    assert_int_equal(steamtab_solver_run(solver, 2, first, second, (double *)values, NULL), 0);
    assert_int_equal(steamtab_solver_run(solver, 0, first, second, (double *)values, NULL), 0);
    assert_int_equal(steamtab_solver_run(NULL, 2, first, second, (double *)values, each), 2);
    steamtab_solver_close(solver);
    steamtab_solver_close(NULL);
    steamtab_model_close(model);
}

static void a_solver_is_refused_with_a_reason(void **unused)
{
    const char *const cases[][4] = {{"p", "q", "h", "unknown property"},
                                    {"v", "rho", "h", "not independent"},
                                    {"p[K]", "t", "h", "not of pressure"},
                                    {"p", "t", "h, phase", "not a number"},
                                    {"p", "t", "", "empty"},
                                    {"p", "t", NULL, "NULL"},
                                    {"p[bar], h", "t", "h", "more than one"}};
    steamtab_model *model;
    steamtab_solver *solver;
    steamtab_error error;
    assert_int_equal(steamtab_model_open(NULL, NULL, NULL, &model, NULL), STEAMTAB_OK);
    for (int i = 0; i < COUNT(cases); i++) {
        assert_int_equal(
            steamtab_solver_open(model, cases[i][0], cases[i][1], cases[i][2], &solver, &error),
            STEAMTAB_BAD_INPUT);
        assert_null(solver);
        assert_non_null(strstr(error.message, cases[i][3]));
    }
    steamtab_model_close(model);
}

/* A state finds its derivatives and superheat only when they are read. */
static void a_state_and_a_solver_give_the_same_bits(void **unused)
{
    const char *const models[] = {"if97", "iapws95", "goodenough"}, *const ids[] = {"v", "s",
                                                                                    "superheat",
                                                                                    "cp"};
    const struct {
        const char *id;
        double p, value;
    } cases[] = {{"t", 1, 300}, {"h", 1, 3000}, {"x", 1, 1}, {"t", 18, 360}};
    for (int m = 0; m < COUNT(models); m++) {
        steamtab_model *model;
        assert_int_equal(steamtab_model_open(models[m], "si", NULL, &model, NULL), STEAMTAB_OK);
        for (int i = 0; i < COUNT(cases) - (m == 2); i++) {
            steamtab_solver *solver;
            steamtab_state *state;
            double values[COUNT(ids)], value;
            assert_int_equal(
                steamtab_solver_open(model, "p", cases[i].id, "v, s, superheat, cp", &solver, NULL),
                STEAMTAB_OK);
            assert_int_equal(
                steamtab_solver_run(solver, 1, &cases[i].p, &cases[i].value, values, NULL), 0);
            assert_int_equal(steamtab_state_solve(model, "p", cases[i].p, cases[i].id,
                                                  cases[i].value, &state, NULL),
                             STEAMTAB_OK);
            for (int k = 0; k < COUNT(ids); k++) {
                assert_int_equal(steamtab_state_get(state, ids[k], NULL, &value, NULL),
                                 STEAMTAB_OK);
                assert_within(value, values[k], 0);
            }
            steamtab_state_free(state);
            steamtab_solver_close(solver);
        }
        steamtab_model_close(model);
    }
}

static void a_model_takes_settings(void **unused)
{
    steamtab_model *model;
    steamtab_state *state;
    double value = NAN;
    const char *const settings[] = {"units = si-bar", "barometer=2 bar", NULL};
    assert_int_equal(steamtab_model_open_with(settings, &model, NULL), STEAMTAB_OK);
    assert_int_equal(steamtab_state_parse(model, "p=28 barg", "t=300 K", &state, NULL),
                     STEAMTAB_OK);
    assert_int_equal(steamtab_state_get(state, "H", NULL, &value, NULL), STEAMTAB_OK);
    assert_figure(value, "115.331273");
    steamtab_state_free(state);
    steamtab_model_close(model);
    const char *const bad[][3] = {{"units"}, {"paper=a4"}, {"units=si", "units=us"}, {"datum=iir"}};
    for (int i = 0; i < COUNT(bad); i++) {
        assert_int_equal(steamtab_model_open_with(bad[i], &model, NULL), STEAMTAB_BAD_INPUT);
        assert_null(model);
    }
}

static void a_command_keeps_what_it_would_print(void **unused)
{
    steamtab_result *result;
    steamtab_error error;
    const char *const arguments[] = {"convert", "1 inH2O", "Pa", NULL};
    assert_int_equal(steamtab_command(arguments, &result, &error), STEAMTAB_OK);
    assert_true(text_starts(steamtab_result_text(result, STEAMTAB_OUTPUT, 0), "248.6"));
    assert_non_null(strstr(steamtab_result_text(result, STEAMTAB_NOTE, 0), "gauges differ"));
    assert_null(steamtab_result_text(result, STEAMTAB_OUTPUT, 1));
    assert_null(steamtab_result_text(result, STEAMTAB_FILE, 0));
    steamtab_result_free(result);
    assert_int_equal(steamtab_command((const char *[]){"tabel", NULL}, &result, &error),
                     STEAMTAB_BAD_INPUT);
    assert_true(!result && strstr(error.message, "table"));
    assert_int_equal(steamtab_command(NULL, &result, NULL), STEAMTAB_BAD_INPUT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(converts_from_the_standard_atmosphere),
                                       TEST(a_state_and_its_properties),
                                       TEST(a_solver_fills_rows),
                                       TEST(a_solver_is_refused_with_a_reason),
                                       TEST(a_state_and_a_solver_give_the_same_bits),
                                       TEST(failures_leave_a_message),
                                       TEST(a_model_takes_settings),
                                       TEST(a_command_keeps_what_it_would_print),
                                       TEST(two_threads_at_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
