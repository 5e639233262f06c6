#include "api/books.h"
#include "api/prepare.h"
#include "base/names.h"
#include "cli/invocation.h"
#include "engine/kinds.h"
#include "engine/lookup.h"
#include "engine/precision.h"
#include "interpolation/by_hand.h"

#include <math.h>
#include <string.h>

static bool choose_columns(Invocation *call, Settings *settings, const Conditions *conditions,
                           Columns *columns)
{
    Job *job = call->job;
    const Entry *entry = section_entry(&call->flags, "columns");
    Columns all = columns_of(job, &STATE_COLUMNS, conditions->units);
    *columns = (Columns){0};
    for (int i = 0; !entry && i < all.count; i++) {
        all.at[i].dead.ambient = conditions->ambient;
        if (all.at[i].type != BASIS_CELLS && column_is_given(&all.at[i], conditions->model))
            PUSH(job, *columns, all.at[i]);
    }
    return (!entry ||
            columns_parse(settings, &call->flags, entry, &LOOKUP_COLUMNS, conditions, columns)) &&
           precision_read(settings, NULL, columns);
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

static const char *as_json(Job *job, Columns columns, const State *states)
{
    Names values = {0}, units = {0};
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        const State *state = &states[i];
        const char *key = json_key(job, columns, i);
        double value = unit_from_inner(&column->unit, column_read(column, state));
        if (key && column->type != NUMBER_CELLS) {
            PUSH(job, values,
                 text_format(job, "\"%s\": \"%s\"", key, column_word(column, columns, state)));
        } else if (key) {
            PUSH(job, values,
                 text_format(job, "\"%s\": %s", key,
                             isfinite(value) ? constant_figures(job, value) : "null"));
            PUSH(job, units, text_format(job, "\"%s\": \"%s\"", key, column->unit.id));
        }
    }
    if (states->model->formulation->take_datum)
        PUSH(job, values, text_format(job, "\"datum\": \"%s\"", states->model->datum));
    return text_format(job, "{\n  %s,\n  \"units\": {\n    %s\n  }\n}\n",
                       text_join(job, values, ",\n  "), text_join(job, units, ",\n    "));
}

/* Of all the columns, only those that the state has are shown; of the user's own, every one. */
static const char *as_text(Job *job, Columns columns, bool asked, const State *states)
{
    Buffer text = {.job = job};
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        const State *state = &states[i];
        const char *figure =
            column->type != NUMBER_CELLS
                ? column_word(column, columns, state)
                : figure_text(job, unit_from_inner(&column->unit, column_read(column, state)),
                              column->precision);
        if (*figure)
            buffer_format(&text, "%-20s %13s%s%s\n", column->id, figure,
                          *column->unit.label ? "  " : "",
                          *column->unit.label ? column->unit.id : "");
        else if (asked)
            buffer_format(&text, "%-20s %13s  (%s)\n", column->id, "-",
                          lack_reason(column, state).text);
    }
    if (states->model->formulation->take_datum)
        buffer_format(&text, "%-20s %13s\n", "datum", states->model->datum);
    return buffer_text(&text);
}

static void note_lacks(Job *job, Columns columns, const State *states)
{
    for (int i = 0; i < columns.count; i++)
        if (!isfinite(column_read(&columns.at[i], &states[i])))
            names_add(job, &job->notes,
                      text_format(job, "%s is null: %s", columns.at[i].id,
                                  lack_reason(&columns.at[i], &states[i]).text));
}

static bool starts_with_number(Job *job, const char *word)
{
    const char *rest = text_untypeset(job, word);
    return number_scan(&rest, &(double){0});
}

/* `p=10 bar 300 C` without quotes comes as four words. A property begins at a name or at a number,
 * and a flag such as --p is one too. */
static Names gather_properties(const Invocation *call)
{
    Job *job = call->job;
    Names joined = {0};
    for (int i = 0; i < call->words.count; i++) {
        const char *word = call->words.at[i],
                   *last = joined.count ? joined.at[joined.count - 1] : NULL;
        bool named =
            strchr(word, '=') || (i + 1 < call->words.count && *call->words.at[i + 1] == '=');
        if (last &&
            (*word == '=' || text_ends(last, "=") || !(named || starts_with_number(job, word))))
            joined.at[joined.count - 1] = text_format(job, "%s %s", last, word);
        else
            PUSH(job, joined, word);
    }
    for (int i = 0; i < KNOWN_COUNT; i++) {
        const Entry *flag = section_entry(&call->flags, KNOWNS[i].id);
        if (flag)
            PUSH(job, joined, text_format(job, "%s=%s", KNOWNS[i].id, flag->value));
    }
    return joined;
}

/* The state of each column, which may be of another model. */
static bool find_states(Job *job, const Conditions *conditions, const Given given[2],
                        Columns columns, State *states)
{
    Lookup own, other;
    if (!lookup_state(job, conditions, given[0], given[1], &own))
        return false;
    for (int i = 0; i < columns.count; i++) {
        Conditions rival = *conditions;
        rival.model = columns.at[i].other;
        if (rival.model && !lookup_state(job, &rival, given[0], given[1], &other))
            return false;
        const Lookup *found = rival.model ? &other : &own;
        states[i] = found->state;
        if (column_is_extrapolated(&columns.at[i], &states[i]) &&
            !isnan(column_read(&columns.at[i], &states[i])))
            names_add(job, &job->notes, TOO_COLD_NOTE);
        if (*found->note)
            names_add(job, &job->notes, found->note);
    }
    return true;
}

/* Adds columns such as h@textbook, each with the state that the book's rows give. */
static bool add_interpolated(Invocation *call, const Conditions *conditions, const Given given[2],
                             Columns *columns, State **states)
{
    Job *job = call->job;
    const Entry *named = section_entry(&call->flags, "interpolate");
    Section *flags = NEW(job, Section, 1);
    Book *book = NEW(job, Book, 1);
    ByHand found;
    if (!named)
        return true;
    if (same_name(conditions->units->name, "us"))
        section_set(job, flags, entry_of("units", "us", named->place));
    if (!book_open(job, named->value, flags, NULL, book) ||
        !state_by_hand(job, book, conditions->model, given[0], given[1], &found))
        return false;
    job_note(job, named->place, found.account);
    int count = columns->count;
    State *all = NEW(job, State, 2 * count);
    memcpy(all, *states, (size_t)count * sizeof *all);
    for (int i = 0; i < count && found.found; i++) {
        Column column = columns->at[i];
        if (column.other || !name_is_among(column.id, "p|t|v|u|h|s|x") ||
            isnan(column_read(&column, &found.state)))
            continue;
        column.id =
            text_format(job, "%s@%s", column.id,
                        text_replace(job, text_replace(job, book->name, "\"", "_"), "\\", "_"));
        all[columns->count] = found.state;
        PUSH(job, *columns, column);
    }
    *states = all;
    return true;
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Settings settings;
    Conditions conditions;
    Columns columns;
    Given given[2];
    const char *format;
    Names words = gather_properties(call);
    if (words.count != 2)
        return FAIL(
            job, NOWHERE,
            "a state is fixed by two properties, and %d %s given; write them as in p=10bar t=300C",
            words.count, words.count == 1 ? "is" : "are");
    if (!invocation_format(call, "text, json", 0, "text", &format) ||
        !invocation_conditions(call, false, &settings, &conditions) ||
        !choose_columns(call, &settings, &conditions, &columns) ||
        !given_parse(job, &conditions, words.at[0], &given[0]) ||
        !given_parse(job, &conditions, words.at[1], &given[1]))
        return false;
    State *states = NEW(job, State, columns.count);
    if (!find_states(job, &conditions, given, columns, states) ||
        !add_interpolated(call, &conditions, given, &columns, &states))
        return false;
    note_line_columns(job, columns, given[0].what, given[1].what);
    bool asked = section_entry(&call->flags, "columns"), json = same_name(format, "json");
    if (asked && json)
        note_lacks(job, columns, states);
    return outputs_write_text(call->outputs, call->output,
                              json ? as_json(job, columns, states)
                                   : as_text(job, columns, asked, states));
}

const Command STATE_COMMAND = {
    "state",
    "one state from two properties",
    "NAME=VALUE NAME=VALUE [-f json]",
    "output, format, columns, interpolate, digits, decimals, figures, {properties}, " MODEL_FLAGS,
    0,
    12,
    "  steamtab state p=10bar t=300C\n"
    "  steamtab state p=150psig x=97% --units us\n"
    "  steamtab state v=0.1 u=2000 --columns p,t,x\n"
    "  steamtab state h=3000 s=6.5 --model iapws95 -f json\n",
    "Give any two of {properties}.\n"
    "Each may also be a flag, as --p 10bar, or go unnamed where its unit tells, as 200C. A bare\n"
    "number is in the unit system. A pair with several answers is an error that shows them all.\n\n"
    "  -f FORMAT          text, or json at full precision\n"
    "  -o FILE\n"
    "  --columns LIST     only these, each with an optional unit: \"p[psig], h\"\n"
    "  --interpolate BOOK also what its printed rows give, as h@textbook\n"
    "  --digits N         significant figures of the text, or full\n" PRECISION_HELP MODEL_HELP,
    .run = run};
