/* The public solver: one question, put to many states. */
#include "api/handles.h"
#include "base/text.h"
#include "system/run.h"

#include <stdlib.h>
#include <string.h>

struct steamtab_solver {
    Job job; /* owns the columns */
    Question question;
    Unit given[2];
    Columns columns;
};

typedef struct {
    const steamtab_model *model;
    const char *ids[2], *columns;
    steamtab_solver *solver;
} Opening;

static bool parse_list(Job *job, const Opening *opening, const char *text, Columns *columns)
{
    Entry entry = entry_of("columns", text, NOWHERE);
    return columns_parse(&(Settings){.job = job}, NULL, &entry, &STATE_COLUMNS,
                         &opening->model->conditions, columns);
}

static bool open_solver(Job *job, void *context)
{
    const Opening *opening = context;
    const Conditions *conditions = &opening->model->conditions;
    steamtab_solver *solver = opening->solver;
    job->reminders = opening->model->job.reminders;
    Known known[2];
    for (int i = 0; i < 2; i++) {
        const char *id = opening->ids[i];
        Columns one;
        if (!known_parse(job, NOWHERE, text_trimmed(job, id, strcspn(id, "[")), &known[i]) ||
            !parse_list(job, opening, id, &one))
            return false;
        if (one.count > 1)
            return FAIL(job, NOWHERE,
                        "'%.60s' is more than one property; give one in each argument", id);
        solver->given[i] = one.at[0].unit;
    }
    if (!pair_check(job, conditions, known[0], known[1]) ||
        !parse_list(job, opening, opening->columns, &solver->columns))
        return false;
    if (solver->columns.count > MOST_COLUMNS)
        return FAIL(job, NOWHERE, "there are more columns than the limit of %d; ask for fewer",
                    MOST_COLUMNS);
    for (int i = 0; i < solver->columns.count; i++)
        if (solver->columns.at[i].type != NUMBER_CELLS)
            return FAIL(job, NOWHERE,
                        "the column %s is not a number; leave it out, and tell wet steam by x",
                        solver->columns.at[i].id);
    solver->question = question_for(conditions->model, known[0], known[1], solver->columns);
    return true;
}

steamtab_status steamtab_solver_open(const steamtab_model *model, const char *first_id,
                                     const char *second_id, const char *columns,
                                     steamtab_solver **solver, steamtab_error *error)
{
    if (solver)
        *solver = NULL;
    if (!model || !first_id || !second_id || !columns || !solver)
        return report(&(Job){.status = STEAMTAB_BAD_INPUT, .error = {NULL_ARGUMENT}}, error);
    steamtab_solver *opened = calloc(1, sizeof *opened);
    if (!opened)
        return report(&(Job){.status = STEAMTAB_SYSTEM_ERROR, .error = {"out of memory"}}, error);
    bool done = job_run(&opened->job, open_solver,
                        &(Opening){model, {first_id, second_id}, columns, opened});
    steamtab_status status = report(&opened->job, error);
    if (done)
        *solver = opened;
    else
        steamtab_solver_close(opened);
    return status;
}

/* A column at a time, since each is read in one way. */
static void write_rows(const steamtab_solver *solver, const Solutions *solutions, int count,
                       double *values)
{
    for (int k = 0; k < solver->columns.count; k++) {
        const Column column = solver->columns.at[k];
        double *cell = values + k;
        for (int i = 0; i < count; i++, cell += solver->columns.count) {
            double value =
                solutions->outcomes[i] == SOLVED
                    ? unit_from_inner(&column.unit, column_read(&column, &solutions->states[i]))
                    : NAN;
            *cell = isfinite(value) ? value : NAN;
        }
    }
}

size_t steamtab_solver_run(const steamtab_solver *solver, size_t count, const double *first,
                           const double *second, double *values, steamtab_status *each)
{
    size_t failures = 0;
    if (!solver || !first || !second || !values) {
        for (size_t i = 0; each && i < count; i++)
            each[i] = STEAMTAB_BAD_INPUT;
        return count;
    }
    for (size_t done = 0; done < count;) {
        int some = count - done < MOST_AT_ONCE ? (int)(count - done) : MOST_AT_ONCE;
        double inner[2][MOST_AT_ONCE];
        Solutions solutions;
        for (int i = 0; i < some; i++) {
            inner[0][i] = unit_to_inner(&solver->given[0], *first++);
            inner[1][i] = unit_to_inner(&solver->given[1], *second++);
        }
        solve_many(&solver->question, some, inner[0], inner[1], &solutions);
        write_rows(solver, &solutions, some, values + done * (size_t)solver->columns.count);
        for (int i = 0; i < some; i++, done++) {
            bool solved = solutions.outcomes[i] == SOLVED;
            failures += !solved;
            if (each)
                each[done] = solved ? STEAMTAB_OK : STEAMTAB_BAD_INPUT;
        }
    }
    return failures;
}

void steamtab_solver_close(steamtab_solver *solver)
{
    if (solver)
        job_free(&solver->job);
    free(solver);
}
