/* What the library's tests share. No comparison here lets NaN pass. */
#ifndef STEAMTAB_UNIT_SUPPORT_H
#define STEAMTAB_UNIT_SUPPORT_H

#include "models/registry.h"
#include "solve/solve.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* The job of the running test; its memory never runs out. */
Job *test_job(void);
int test_finish(void **unused);
#define TEST(function) cmocka_unit_test_teardown(function, test_finish)

/* `changes` is "NAME=VALUE, ...", or "". `units` may be NULL. */
const Model *open_model(const char *name, const char *units, const char *changes);
Saturation line_at(const Model *model, double t);
State state_at(const Model *model, double p, double t);

void check_within(double value, double expected, double tolerance, const char *file, int line);
#define assert_within(value, expected, tolerance)                                                  \
    check_within(value, expected, tolerance, __FILE__, __LINE__)
#define assert_relative(value, expected, tolerance)                                                \
    assert_within(value, expected, (tolerance)*fabs(expected))

/* The value rounds to the figure, to its last digit. */
void check_figure(double value, const char *figure, const char *file, int line);
#define assert_figure(value, figure) check_figure(value, figure, __FILE__, __LINE__)

/* A seeded sequence in [0, 1), the same on every machine. */
double uniform(uint64_t *seed);

#endif
