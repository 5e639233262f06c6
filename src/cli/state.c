#include "base/names.h"
#include "cli/invocation.h"
#include "engine/lookup.h"

#include <math.h>
#include <string.h>

static bool choose_columns(Invocation *call, Settings *settings, const Conditions *conditions,
                           Columns *columns)
{
    Job *job = call->job;
    const Entry *entry = section_entry(&call->flags, "columns");
    Columns all = columns_of(job, &STATE_COLUMNS, conditions->units);
    *columns = (Columns){0};
    for (int i = 0; !entry && i < all.count; i++)
        if (column_is_given(&all.at[i], conditions->model))
            PUSH(job, *columns, all.at[i]);
    return (!entry || columns_parse(settings, NULL, entry, &STATE_COLUMNS, conditions, columns)) &&
           digits_parse(job, section_entry(&call->flags, "digits"), columns);
}

/* A property asked for in several units has its own key for the last, as any reader of JSON would
 * take it, and one with the unit for each of the others. NULL for a mere repetition. */
static const char *json_key(Job *job, Columns columns, int index)
{
    const Column *column = &columns.at[index];
    const char *key = column->id;
    for (const Column *later = column + 1; later < columns.at + columns.count; later++) {
        if (!same_name(later->id, column->id))
            continue;
        if (strcmp(later->unit.id, column->unit.id) == 0)
            return NULL;
        key = column_header(job, column);
    }
    return key;
}

static const char *as_json(Job *job, Columns columns, const State *state)
{
    Names values = {0}, units = {0};
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        const char *key = json_key(job, columns, i);
        double value = unit_from_inner(&column->unit, column_read(column, state));
        if (key && column->type == PHASE_CELLS) {
            PUSH(job, values, text_format(job, "\"%s\": \"%s\"", key, phase_name(state->phase)));
        } else if (key) {
            PUSH(job, values,
                 text_format(job, "\"%s\": %s", key,
                             isfinite(value) ? constant_figures(job, value) : "null"));
            PUSH(job, units, text_format(job, "\"%s\": \"%s\"", key, column->unit.id));
        }
    }
    return text_format(job, "{\n  %s,\n  \"units\": {\n    %s\n  }\n}\n",
                       text_join(job, values, ",\n  "), text_join(job, units, ",\n    "));
}

static const char *as_text(Job *job, Columns columns, const State *state)
{
    Buffer text = {.job = job};
    for (const Column *column = columns.at; column && column < columns.at + columns.count;
         column++) {
        const char *figure =
            column->type == PHASE_CELLS
                ? phase_name(state->phase)
                : figure_text(job, unit_from_inner(&column->unit, column_read(column, state)),
                              column->precision);
        if (*figure)
            buffer_format(&text, "%-20s %13s%s%s\n", column->id, figure,
                          *column->unit.label ? "  " : "",
                          *column->unit.label ? column->unit.id : "");
    }
    return buffer_text(&text);
}

/* `p=10 bar t=300 C` without quotes comes as four words; a word without '=' goes with the one
 * before. */
static Names join_units(Job *job, Names words)
{
    Names joined = {0};
    for (int i = 0; i < words.count; i++) {
        if (joined.count && !text_ends(words.at[i], "=") &&
            text_split(job, words.at[i], '=').count < 2)
            joined.at[joined.count - 1] =
                text_format(job, "%s %s", joined.at[joined.count - 1], words.at[i]);
        else
            PUSH(job, joined, words.at[i]);
    }
    return joined;
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Settings settings;
    Conditions conditions;
    Columns columns;
    Given given[2];
    Lookup lookup;
    const char *format;
    Names words = join_units(job, call->words);
    if (words.count != 2)
        return FAIL(
            job, NOWHERE,
            "a state is fixed by two properties, and %d %s given; write them as in p=10bar t=300C",
            words.count, words.count == 1 ? "is" : "are");
    if (!invocation_format(call, "text, json", 0, "text", &format) ||
        !invocation_conditions(call, false, &settings, &conditions) ||
        !choose_columns(call, &settings, &conditions, &columns) ||
        !given_parse(job, &conditions, words.at[0], &given[0]) ||
        !given_parse(job, &conditions, words.at[1], &given[1]) ||
        !lookup_state(job, &conditions, given[0], given[1], &lookup))
        return false;
    if (*lookup.note)
        PUSH(job, job->notes, lookup.note);
    return outputs_write_text(
        call->outputs, call->output,
        (same_name(format, "json") ? as_json : as_text)(job, columns, &lookup.state));
}

const Command STATE_COMMAND = {
    "state",
    "one state from two properties",
    "NAME=VALUE NAME=VALUE [-f json]",
    "output, format, columns, digits, " MODEL_FLAGS,
    1,
    12,
    "  steamtab state p=10bar t=300C\n"
    "  steamtab state p=150psig x=97% --units us\n"
    "  steamtab state h=3000 s=6.5 --model iapws95 -f json\n",
    "Give p with one of t, h, s, v, x; t with one of s, v, x; or h with s. A bare number is in\n"
    "the unit system. A pair with two answers is an error that shows both.\n\n"
    "  -f FORMAT          text, or json at full precision\n"
    "  -o FILE\n"
    "  --columns LIST     only these, each with an optional unit: \"p[psig], h\"\n"
    "  --digits N         significant figures of the text, or full\n" MODEL_HELP,
    .run = run};
