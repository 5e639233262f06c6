/* A solver's promises: it allocates nothing as it runs, and threads may share it. The linker sends
 * this program's allocations through the two functions below. */
#include "support.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum { STATES = 600, THREADS = 4 };

static atomic_int allocations;

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *counted_malloc(size_t size) __asm__("__wrap_malloc");
void *counted_calloc(size_t count, size_t size) __asm__("__wrap_calloc");

void *counted_malloc(size_t size)
{
    allocations++;
    return real_malloc(size);
}

void *counted_calloc(size_t count, size_t size)
{
    allocations++;
    return real_calloc(count, size);
}

typedef struct {
    const steamtab_solver *solver;
    double values[STATES][2];
    size_t failed;
} Batch;

/* Liquid, wet and superheated states, and some that are out of range. */
static void *solve_batch(void *context)
{
    Batch *batch = context;
    double p[STATES], h[STATES];
    for (int i = 0; i < STATES; i++) {
        p[i] = 0.1 + 1.3 * (i % 23);
        h[i] = -200 + 7.0 * i;
    }
    batch->failed = steamtab_solver_run(batch->solver, STATES, p, h, batch->values[0], NULL);
    return NULL;
}

static void try_model(const char *name)
{
    static Batch alone, shared[THREADS];
    pthread_t threads[THREADS];
    steamtab_model *model;
    steamtab_solver *solver;
    allocations = 0;
    assert_int_equal(steamtab_model_open(name, "si", NULL, &model, NULL), STEAMTAB_OK);
    assert_int_equal(steamtab_solver_open(model, "p", "h", "t, s", &solver, NULL), STEAMTAB_OK);
    assert_true(atomic_exchange(&allocations, 0) > 0);
    alone.solver = solver;
    (void)solve_batch(&alone);
    assert_int_equal(allocations, 0);
    assert_in_range(alone.failed, 1, STATES / 4);
    for (int i = 0; i < THREADS; i++) {
        shared[i].solver = solver;
        assert_int_equal(pthread_create(&threads[i], NULL, solve_batch, &shared[i]), 0);
    }
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        assert_memory_equal(shared[i].values, alone.values, sizeof alone.values);
    }
    steamtab_solver_close(solver);
    steamtab_model_close(model);
}

static void by_newtons_method(void **state)
{
    try_model("if97");
    try_model("iapws95");
}

static void by_the_search(void **state)
{
    try_model("ifc67");
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(by_newtons_method), TEST(by_the_search)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
