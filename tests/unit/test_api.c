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
                input_read_bytes(test_job(), NOWHERE, path, 1 << 24, &bytes[i], &lengths[i]));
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

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(converts_from_the_standard_atmosphere),
                                       TEST(a_state_and_its_properties),
                                       TEST(failures_leave_a_message), TEST(two_threads_at_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
