#include "support.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static Job job;
static jmp_buf never;

Job *test_job(void)
{
    job.escape = &never;
    return &job;
}

int test_finish(void **unused)
{
    (void)unused;
    job_free(&job);
    job = (Job){0};
    return 0;
}

const Model *open_model(const char *name, const char *units, const char *changes)
{
    ModelRequest request = {.name = name};
    Names pairs = text_split(test_job(), changes, ',');
    Model *model = NULL;
    assert_true(!units || unit_system_parse(&job, NOWHERE, units, &request.units));
    for (int i = 0; i < pairs.count; i++) {
        Names sides = text_split(&job, pairs.at[i], '=');
        section_set(&job, &request.changes, entry_of(sides.at[0], sides.at[1], NOWHERE));
    }
    if (!model_open(&job, &request, &model))
        fail_msg("%s", job.error.message);
    return model;
}

Saturation line_at(const Model *model, double t)
{
    Saturation line;
    assert_true(model_saturation_at_t(model, t, TRANSPORT, &line));
    return line;
}

State state_at(const Model *model, double p, double t)
{
    Answers answers;
    assert_int_equal(
        solve_state(model, (Given){GIVEN_P, p}, (Given){GIVEN_T, t}, TRANSPORT, &answers), SOLVED);
    return answers.states[0];
}

void check_within(double value, double expected, double tolerance, const char *file, int line)
{
    if (!(fabs(value - expected) <= tolerance)) {
        print_error("%.15g is not within %g of %.15g\n", value, tolerance, expected);
        _fail(file, line);
    }
}

void check_figure(double value, const char *figure, const char *file, int line)
{
    const char *point = strchr(figure, '.');
    check_within(value, strtod(figure, NULL), 0.5 * pow(10, point ? -(double)strlen(point + 1) : 0),
                 file, line);
}

double uniform(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(*seed >> 11) / 9007199254740992.0;
}
