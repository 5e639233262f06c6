#include "cli/arguments.h"

#include "base/letters.h"
#include "base/names.h"
#include "charts/charts.h"
#include "emit/formats.h"
#include "engine/kinds.h"
#include "engine/lookup.h"
#include "engine/table_keys.h"

#include <string.h>

static const char *listed(Job *job, Names names)
{
    return text_join(job, names, ", ");
}

const char *command_text(Job *job, const Command *command, const char *text)
{
    if (!strchr(text, '{'))
        return text;
    // clang-format off
    return text_fill(job, text, (const char *[]){
        "choices",        command->choices ? text_join(job, command->choices(job), "|") : "",
        "systems",        listed(job, unit_system_names(job)),
        "styles",         listed(job, template_names(job, "styles")),
        "templates",      listed(job, template_names(job, "latex")),
        "languages",      listed(job, template_names(job, "words")),
        "papers",         listed(job, paper_names(job)),
        "formats",        listed(job, format_names(job, FOR_TABLES)),
        "usual formats",  listed(job, format_names(job, BY_DEFAULT)),
        "chart formats",  listed(job, format_names(job, FOR_CHARTS)),
        "report formats", listed(job, format_names(job, FOR_REPORTS)),
        "log formats",    listed(job, format_names(job, FOR_LOGS)),
        "grid flags",     text_join(job, grid_keys(job), ", --"),
        "properties",     listed(job, known_ids(job)),
        "table keys",     table_keys(job),
        "chart keys",     chart_keys(job),
        NULL});
    // clang-format on
}

static bool is_switch(const char *key)
{
    return name_is_among(key, "decimal_comma|fragment|booklet|archive|glance");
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
    /* Each point of a log has its own --given. They are kept as the lines of one entry. */
    const Entry *earlier = section_entry(&call->flags, key);
    if (earlier && same_name(key, "given")) {
        const char *both = text_format(job, "%s\n%s", earlier->value, text_composed(job, value));
        section_set(job, &call->flags, entry_of(key, both, place));
        return true;
    }
    if (field ? *field != NULL : earlier != NULL)
        return FAIL(job, place, "this flag is given twice; keep one of the two");
    if (field)
        *field = value;
    else
        section_set(job, &call->flags,
                    entry_of(key,
                             is_path || name_is_among(key, "style|language|logo")
                                 ? value
                                 : text_composed(job, text_trimmed(job, value, strlen(value))),
                             place));
    return true;
}

static bool check_flag(Job *job, const Command *command, const char *written, const char *key)
{
    Names known = text_split(job, command_text(job, command, command->flags), ','), shown = {0};
    if (names_find(known, text_copy(job, key, strcspn(key, "."))) >= 0 &&
        (!strchr(key, '.') || strstr(command->flags, "{table keys}")))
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
                                : NULL;
        /* A switch may be followed by yes or no, as its key is in a book file. */
        if (!value && is_switch(key))
            value =
                i + 1 < count && name_is_among(arguments[i + 1], "yes|no") ? arguments[++i] : "yes";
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
            call->words.at[command->most_words], command->name,
            command_text(job, command, command->usage));
    return call->words.count >= command->fewest_words ||
           FAIL(job, NOWHERE,
                "something is missing; write steamtab %s %s, or see 'steamtab %s --help'",
                command->name, command_text(job, command, command->usage), command->name);
}
