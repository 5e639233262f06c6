/* The public interface. Each call runs as a job of its own. */
#include "api/books.h"
#include "api/handles.h"
#include "base/names.h"
#include "base/text.h"
#include "config.h"
#include "emit/folder.h"
#include "emit/formats.h"
#include "engine/lookup.h"
#include "system/run.h"
#include "units/quantity.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Most callers want only v, u, h and s, so the rest of a state is found when it is read. */
typedef enum { COMPLETE, FROM_SURFACE, FROM_P_AND_T } Completion;

struct steamtab_state {
    const steamtab_model *model;
    State state;
    Completion completion;
    char note[];
};

/* The arguments of a call. Each uses those that it has. */
typedef struct {
    const char *texts[3];
    const char *const *settings;
    double numbers[2];
    steamtab_model *opening;
    const steamtab_model *model;
    const steamtab_state *state;
    steamtab_state **found;
    double *value;
} Call;

static steamtab_status run(bool (*work)(Job *, void *), bool complete, Call call,
                           steamtab_error *error)
{
    Job job = {0};
    if (complete)
        (void)job_run(&job, work, &call);
    else
        FAIL(&job, NOWHERE, NULL_ARGUMENT);
    job_free(&job);
    return report(&job, error);
}

const char *steamtab_version(void)
{
    return STEAMTAB_VERSION;
}

static Known known_named(const char *id)
{
    Known what = 0;
    while (what < KNOWN_COUNT && !same_name(id, KNOWNS[what].id))
        what++;
    return what;
}

static void index_letters(steamtab_model *model)
{
    for (int letter = 0; letter <= UCHAR_MAX; letter++) {
        const char id[] = {(char)letter, '\0'};
        model->column_of_letter[letter] = columns_find(model->columns, id);
        model->known_of_letter[letter] = known_named(id);
    }
}

static bool is_one_letter(const char *id)
{
    return id[0] && !id[1];
}

static const Column *column_named(const steamtab_model *model, const char *id)
{
    return is_one_letter(id) ? model->column_of_letter[(unsigned char)*id]
                             : columns_find(model->columns, id);
}

static bool open_model(Job *job, void *context)
{
    static const char *const KEYS[] = {"model", "units", "constants"};
    const Call *call = context;
    Section flags = {0};
    for (int i = 0; i < COUNT(KEYS); i++)
        if (call->texts[i])
            section_set(job, &flags,
                        entry_of(KEYS[i], text_format(job, "%s", call->texts[i]), NOWHERE));
    for (const char *const *setting = call->settings; setting && *setting; setting++) {
        size_t length = strcspn(*setting, "=");
        const char *key = text_trimmed(job, *setting, length);
        if (!(*setting)[length] || section_entry(&flags, key))
            return FAIL(job, NOWHERE,
                        "'%.60s' is not a further setting; write each once, as in units=us",
                        *setting);
        section_set(job, &flags,
                    entry_of(key, text_format(job, "%s", *setting + length + 1), NOWHERE));
    }
    if (!section_check_keys(job, &flags,
                            "model, units, constants, datum, barometer, altitude, ambient"))
        return false;
    Settings settings = {.job = job, .flags = &flags};
    Conditions *conditions = &call->opening->conditions;
    if (!settings_conditions(&settings, NULL, conditions) || !settings_check_used(&settings))
        return false;
    Columns columns = call->opening->columns = columns_of(job, &STATE_COLUMNS, conditions->units);
    for (int i = 0; i < columns.count; i++)
        if (columns.at[i].row->of_ambient)
            columns.at[i].dead = dead_state_of(conditions->model, conditions->ambient);
    for (int i = 0; i < KNOWN_COUNT; i++)
        call->opening->units[i] = unit_of(conditions->units, KNOWNS[i].quantity);
    index_letters(call->opening);
    if (call->settings)
        call->opening->notes = job->notes;
    return true;
}

static steamtab_status model_from(Call call, steamtab_model **model, steamtab_error *error)
{
    if (!model)
        return run(NULL, false, (Call){0}, error);
    *model = calloc(1, sizeof **model);
    if (!*model)
        return report(&(Job){.status = STEAMTAB_SYSTEM_ERROR, .error = {"out of memory"}}, error);
    call.opening = *model;
    (void)job_run(&(*model)->job, open_model, &call);
    steamtab_status status = report(&(*model)->job, error);
    if (status != STEAMTAB_OK) {
        steamtab_model_close(*model);
        *model = NULL;
    }
    return status;
}

steamtab_status steamtab_model_open(const char *name, const char *units, const char *constants_file,
                                    steamtab_model **model, steamtab_error *error)
{
    return model_from((Call){.texts = {name, units, constants_file}}, model, error);
}

steamtab_status steamtab_model_open_with(const char *const *settings, steamtab_model **model,
                                         steamtab_error *error)
{
    return model_from((Call){.settings = settings}, model, error);
}

void steamtab_model_close(steamtab_model *model)
{
    if (model)
        job_free(&model->job);
    free(model);
}

static bool find_state(Job *job, const Call *call, const Given given[2])
{
    Lookup lookup;
    job->reminders = call->model->job.reminders;
    if (!lookup_state(job, &call->model->conditions, given[0], given[1], &lookup))
        return false;
    for (int i = 0; i < call->model->notes.count; i++)
        names_add(job, &job->notes, call->model->notes.at[i]);
    if (*lookup.note)
        PUSH(job, job->notes, lookup.note);
    if (columns_are_extrapolated(call->model->columns, &lookup.state))
        PUSH(job, job->notes, TOO_COLD_NOTE);
    lookup.note = text_join(job, job->notes, "; ");
    size_t size = strlen(lookup.note) + 1;
    steamtab_state *state = *call->found = malloc(sizeof *state + size);
    if (!state)
        return FAIL_SYSTEM(job, NOWHERE, "out of memory");
    state->model = call->model;
    state->state = lookup.state;
    state->completion = COMPLETE;
    memcpy(state->note, lookup.note, size);
    return true;
}

static bool parse_state(Job *job, void *context)
{
    const Call *call = context;
    const Conditions *conditions = &call->model->conditions;
    Given given[2];
    return given_parse(job, conditions, call->texts[0], &given[0]) &&
           given_parse(job, conditions, call->texts[1], &given[1]) && find_state(job, call, given);
}

static bool solve_numbers(Job *job, void *context)
{
    const Call *call = context;
    const Conditions *conditions = &call->model->conditions;
    Given given[2];
    return given_from_number(job, conditions, call->texts[0], call->numbers[0], &given[0]) &&
           given_from_number(job, conditions, call->texts[1], call->numbers[1], &given[1]) &&
           find_state(job, call, given);
}

steamtab_status steamtab_state_parse(const steamtab_model *model, const char *first,
                                     const char *second, steamtab_state **state,
                                     steamtab_error *error)
{
    if (state)
        *state = NULL;
    return run(parse_state, model && first && second && state,
               (Call){.texts = {first, second}, .model = model, .found = state}, error);
}

static bool find_given(const steamtab_model *model, const char *id, double value, Given *given)
{
    Known what = is_one_letter(id) ? model->known_of_letter[(unsigned char)*id] : known_named(id);
    if (what == KNOWN_COUNT)
        return false;
    *given = (Given){what, unit_to_inner(&model->units[what], value)};
    return true;
}

static bool search_by_p_and_t(const Model *model, const Given pair[2], State *state)
{
    Answers answers;
    if (pair[0].what != GIVEN_P || pair[1].what != GIVEN_T ||
        solve_by_search(model, pair[0], pair[1], BASIC, &answers) != SOLVED)
        return false;
    *state = answers.states[0];
    return !state->conjecture;
}

/* The usual state needs no message, and so no job. NULL leaves it to the way that has one. */
static steamtab_state *solve_plainly(const steamtab_model *model, Given first, Given second)
{
    const Model *own = model->conditions.model;
    steamtab_state *state = model->notes.count ? NULL : malloc(sizeof *state + 1);
    if (!state)
        return NULL;
    Given pair[2];
    given_in_order(first, second, pair);
    bool quick = quick_solve(own, pair, &state->state);
    if ((!quick && !search_by_p_and_t(own, pair, &state->state)) ||
        (state->state.t < ICE_POINT && !own->traits.other_substance)) {
        free(state);
        return NULL;
    }
    state->model = model;
    state->completion = quick ? FROM_SURFACE : FROM_P_AND_T;
    state->note[0] = '\0';
    return state;
}

static steamtab_status succeed(steamtab_error *error)
{
    if (error)
        error->message[0] = '\0';
    return STEAMTAB_OK;
}

steamtab_status steamtab_state_solve(const steamtab_model *model, const char *first_id,
                                     double first, const char *second_id, double second,
                                     steamtab_state **state, steamtab_error *error)
{
    Given given[2];
    if (state)
        *state = model && first_id && second_id && find_given(model, first_id, first, &given[0]) &&
                         find_given(model, second_id, second, &given[1])
                     ? solve_plainly(model, given[0], given[1])
                     : NULL;
    if (state && *state)
        return succeed(error);
    return run(solve_numbers, model && first_id && second_id && state,
               (Call){.texts = {first_id, second_id},
                      .numbers = {first, second},
                      .model = model,
                      .found = state},
               error);
}

static bool is_at_hand(const steamtab_state *state, const Column *column)
{
    return state->completion == COMPLETE ||
           (column->detail == BASIC && !column->row->uses_superheat);
}

/* In inner units. */
static double value_of(const steamtab_state *state, const Column *column)
{
    const Model *model = state->model->conditions.model;
    bool superheat = column->row->uses_superheat;
    if (is_at_hand(state, column))
        return column_read(column, &state->state);
    Answers answers;
    answers.states[0] = state->state;
    if (state->completion == FROM_P_AND_T &&
        solve_by_search(model, (Given){GIVEN_P, state->state.p}, (Given){GIVEN_T, state->state.t},
                        column->detail, &answers) != SOLVED)
        return NAN;
    if (state->completion == FROM_SURFACE && superheat)
        quick_add_superheat(model, answers.states);
    else if (state->completion == FROM_SURFACE)
        quick_add_detail(model, column->detail, 1, answers.states);
    return column_read(column, answers.states);
}

static bool read_property(Job *job, void *context)
{
    const Call *call = context;
    const steamtab_model *model = call->state->model;
    const Column *column = columns_find(model->columns, call->texts[0]);
    if (!column || column->type != NUMBER_CELLS)
        return FAIL(
            job, NOWHERE,
            "'%.60s' is not a numeric property of a state; 'steamtab list columns' shows the ids",
            call->texts[0]);
    Unit unit = column->unit;
    if (call->texts[1] && !unit_parse(job, NOWHERE, call->texts[1], unit.quantity,
                                      conditions_basis(&model->conditions), &unit))
        return false;
    double value = unit_from_inner(&unit, value_of(call->state, column));
    if (!isfinite(value))
        return FAIL(job, NOWHERE, "this %s state of %s has no %s; ask for another property",
                    phase_name(call->state->state.phase), model->conditions.model->name,
                    column->id);
    *call->value = value;
    return true;
}

steamtab_status steamtab_state_get(const steamtab_state *state, const char *id, const char *unit,
                                   double *value, steamtab_error *error)
{
    const Column *column = state && id && value && !unit ? column_named(state->model, id) : NULL;
    double found = column && column->type == NUMBER_CELLS
                       ? unit_from_inner(&column->unit, is_at_hand(state, column)
                                                            ? column_read(column, &state->state)
                                                            : value_of(state, column))
                       : NAN;
    if (column && isfinite(found)) {
        *value = found;
        return succeed(error);
    }
    return run(read_property, state && id && value,
               (Call){.texts = {id, unit}, .state = state, .value = value}, error);
}

const char *steamtab_state_phase(const steamtab_state *state)
{
    return phase_name(state->state.phase);
}

const char *steamtab_state_note(const steamtab_state *state)
{
    return state->note;
}

void steamtab_state_free(steamtab_state *state)
{
    free(state);
}

static bool convert(Job *job, void *context)
{
    const Call *call = context;
    Unit unit;
    return quantity_convert(job, call->texts[0], call->texts[1], PLAIN_BASIS, &unit, call->value);
}

steamtab_status steamtab_convert(const char *quantity, const char *unit, double *value,
                                 steamtab_error *error)
{
    return run(convert, quantity && unit && value,
               (Call){.texts = {quantity, unit}, .value = value}, error);
}

static bool write_book(Job *job, void *context)
{
    const Call *call = context;
    Book book;
    return book_open(job, call->texts[0], NULL, NULL, &book) &&
           edition_write_folder(edition_of(job, &book), outputs_new(job), call->texts[2],
                                call->texts[1]);
}

steamtab_status steamtab_book_write(const char *book, const char *directory, const char *formats,
                                    steamtab_error *error)
{
    return run(write_book, book && directory, (Call){.texts = {book, directory, formats}}, error);
}
