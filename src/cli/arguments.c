#include "base/letters.h"
#include "base/names.h"
#include "cli/cli.h"
#include "system/terminal.h"

#include <string.h>

static bool is_switch(const char *key)
{
    return same_name(key, "decimal_comma") || same_name(key, "fragment");
}

static bool is_flag(const char *argument)
{
    return argument[0] == '-' && (argument[1] == '-' || is_letter(argument[1]));
}

static bool check_text(Job *job, Place place, const char *text)
{
    bool clean = text_is_valid(text, strlen(text));
    for (const char *at = text; *at; at++)
        clean = clean && (unsigned char)*at >= ' ';
    return clean || FAIL(job, place,
                         "the value has a control character, or is not UTF-8; type it as one line "
                         "of plain text");
}

static bool add_set(Invocation *call, Place place, const char *text)
{
    Job *job = call->job;
    const char *equals = strchr(text, '=');
    if (!equals)
        return FAIL(job, place, "'%.60s' has no value; write NAME=VALUE, as in J=778.17", text);
    const char *name = text_trimmed(job, text, (size_t)(equals - text));
    if (section_entry(&call->sets, name))
        return FAIL(job, place, "%.60s is set twice; keep one of the two", name);
    section_set(job, &call->sets, entry_of(name, equals + 1, place));
    return true;
}

static bool add_flag(Invocation *call, const char *key, const char *value, Place place)
{
    Job *job = call->job;
    bool is_path =
        same_name(key, "output") || same_name(key, "constants") || same_name(key, "templates");
    const char **field = same_name(key, "output")   ? &call->output
                         : same_name(key, "format") ? &call->format
                                                    : NULL;
    if (!is_path && !check_text(job, place, value))
        return false;
    if (same_name(key, "set"))
        return add_set(call, place, value);
    if (field ? *field != NULL : section_entry(&call->flags, key) != NULL)
        return FAIL(job, place, "this flag is given twice; keep one of the two");
    if (field)
        *field = value;
    else
        section_set(job, &call->flags,
                    entry_of(key,
                             is_path || same_name(key, "style")
                                 ? value
                                 : text_composed(job, text_trimmed(job, value, strlen(value))),
                             place));
    return true;
}

static bool check_flag(Job *job, const Command *command, const char *written, const char *key)
{
    Names known = text_split(job, command->flags, ','), shown = {0};
    if (names_find(known, text_copy(job, key, strcspn(key, "."))) >= 0 &&
        (!strchr(key, '.') || command == &TABLE_COMMAND))
        return true;
    for (int i = 0; i < known.count; i++)
        PUSH(job, shown, text_format(job, "--%s", text_replace(job, known.at[i], "_", "-")));
    return FAIL_UNKNOWN(job, NOWHERE, "flag", written, shown);
}

bool arguments_parse(const Command *command, int count, char **arguments, Invocation *call)
{
    Job *job = call->job;
    bool flags_ended = false;
    for (int i = 0; i < count; i++) {
        const char *argument = arguments[i];
        if (flags_ended || !is_flag(argument)) {
            PUSH(job, call->words, argument);
            continue;
        }
        if ((flags_ended = strcmp(argument, "--") == 0))
            continue;
        bool is_short = argument[1] != '-' && strchr("of", argument[1]);
        const char *written = text_copy(job, argument, is_short ? 2 : strcspn(argument, "="));
        const char *key = is_short ? argument[1] == 'o' ? "output" : "format"
                                   : written + (argument[1] == '-' ? 2 : 0);
        const char *value = argument[strlen(written)]
                                ? argument + strlen(written) + (argument[strlen(written)] == '=')
                            : is_switch(key) ? "yes"
                                             : NULL;
        Place place = {written, 0};
        if (!check_flag(job, command, written, key))
            return false;
        if (!value && (i + 1 == count || text_starts(arguments[i + 1], "--")))
            return FAIL(job, place, "this flag needs a value; see 'steamtab %s --help'",
                        command->name);
        if (!add_flag(call, key, value ? value : arguments[++i], place))
            return false;
    }
    if (call->words.count > command->most_words)
        return FAIL(
            job, NOWHERE,
            "'%.60s' is one word too many (a value with spaces needs quotes); write steamtab %s %s",
            call->words.at[command->most_words], command->name, command->usage);
    return call->words.count >= command->fewest_words ||
           FAIL(job, NOWHERE,
                "something is missing; write steamtab %s %s, or see 'steamtab %s --help'",
                command->name, command->usage, command->name);
}

bool invocation_format(const Invocation *call, const char *allowed, const char *fallback,
                       const char **name)
{
    Job *job = call->job;
    const char *file = call->output ? or_else(strrchr(call->output, '/'), call->output) : "",
               *dot = strrchr(file, '.');
    const char *wanted = or_else(call->format, dot ? dot + 1 : fallback);
    Names names = text_split(job, allowed, ',');
    int index = names_find(names, same_name(wanted, "txt")     ? "text"
                                  : same_name(wanted, "latex") ? "tex"
                                                               : wanted);
    if (index < 0 && !call->format)
        return FAIL(job, ((Place){"-o", 0}),
                    "the extension '.%.20s' names no format of this command; use one of %s, or "
                    "give it with -f",
                    wanted, allowed);
    if (index < 0)
        return FAIL_UNKNOWN(job, ((Place){"-f", 0}), "format", wanted, names);
    *name = names.at[index];
    if (!call->output && terminal_is_output() &&
        (same_name(*name, "pdf") || same_name(*name, "xlsx")))
        return FAIL(job, NOWHERE, "%s is not for a terminal; name a file with -o", *name);
    return true;
}

bool invocation_conditions(Invocation *call, bool named, Settings *settings, Conditions *conditions)
{
    Job *job = call->job;
    if (named && call->words.count) {
        const Entry *flag = section_entry(&call->flags, "model");
        if (flag && !same_name(flag->value, call->words.at[0]))
            return FAIL(job, flag->place, "two models are named; keep one");
        section_set(job, &call->flags, entry_of("model", call->words.at[0], NOWHERE));
    }
    if (named && !section_entry(&call->flags, "model") && !section_entry(&call->flags, "constants"))
        return FAIL(job, NOWHERE, "no model is named; give one of %s",
                    text_join(job, model_names(job), ", "));
    *settings =
        (Settings){.job = job, .flags = &call->flags, .sets = &call->sets, .tolerant = named};
    return settings_conditions(settings, NULL, conditions) && settings_check_used(settings);
}

bool invocation_lone_book(Invocation *call, const char *name, const char *keys, Book *book)
{
    Job *job = call->job;
    Names own = text_split(job, keys, ','), shared = text_split(job, BOOK_FLAGS, ',');
    Section section = {.name = name, .id = name}, *flags = NEW(job, Section, 1);
    Sections sections = {0};
    if (call->words.count && section_entry(&call->flags, "kind"))
        return FAIL(job, NOWHERE, "the kind is given twice; keep the word or the flag");
    if (call->words.count)
        section_set(job, &section, entry_of("kind", call->words.at[0], NOWHERE));
    for (int i = 0; i < call->flags.entries.count; i++) {
        Entry entry = call->flags.entries.at[i];
        if (names_find(shared, entry.key) >= 0)
            section_set(job, flags, entry);
        else if (names_find(own, entry.key) >= 0 || strchr(entry.key, '.'))
            section_set(job, &section, entry);
    }
    if (!section_entry(&section, "kind"))
        return FAIL(job, NOWHERE, "no kind of %s is named; see 'steamtab %s --help'", name, name);
    section_set(job, flags, entry_of("matter", "none", NOWHERE));
    PUSH(job, sections, section);
    if (!book_build(job, name, sections, flags, &call->sets, book))
        return false;
    Part part = book->parts.at[0];
    book->lone = true;
    book->place = NOWHERE;
    book->title = part.table ? part.table->title : part.chart->title;
    return book_prepare(job, book);
}

bool invocation_write(Invocation *call, Edition *edition, const char *name)
{
    const Format *format;
    return format_find(call->job, NOWHERE, name, name, &format) &&
           edition_write_file(edition, call->outputs, format, call->output);
}
