#include "cli/program.h"

#include "base/names.h"
#include "cli/arguments.h"
#include "config.h"

#include <string.h>

#define DECLARE(NAME) extern const Command NAME##_COMMAND;
#define ADDRESS(NAME) &NAME##_COMMAND,
EACH_COMMAND(DECLARE)
static const Command *const COMMANDS[] = {EACH_COMMAND(ADDRESS)};

static const char *overview(Job *job)
{
    Buffer text = {.job = job};
    buffer_put(
        &text,
        "Examples:\n  steamtab book modern-si\n  steamtab table saturated --t 0:100:10\n  steamtab "
        "state p=150psig t=400F --units us\n"
        "  steamtab diff goodenough --set J=778.17\n\nUsage: steamtab COMMAND ...\nSteam tables as "
        "PDF, LaTeX, CSV and XLSX, from the equations of 1890 to today.\n\n");
    for (int i = 0; i < COUNT(COMMANDS); i++)
        buffer_format(&text, "  %-10s %s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
    buffer_put(&text,
               "\n'steamtab COMMAND --help' tells more; 'steamtab --version' gives the version.\n"
               "Exit status: 0 done; 1 diff found changes, check or proof failed, or a row of a "
               "log has no state;\n"
               "2 bad input; 3 a file could not be read or written.\n");
    return buffer_text(&text);
}

static bool is_help(const char *argument)
{
    return strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0;
}

bool program_run(Invocation *call, int count, char **arguments)
{
    Job *job = call->job;
    if (!count)
        return FAIL(job, NOWHERE,
                    "no command is given; try 'steamtab book modern-si', or see 'steamtab --help'");
    const char *first = arguments[0];
    bool help = is_help(first) || strcmp(first, "help") == 0;
    if (strcmp(first, "--version") == 0)
        return outputs_write_text(call->outputs, NULL, "steamtab " STEAMTAB_VERSION "\n");
    if (help && count == 1)
        return outputs_write_text(call->outputs, NULL, overview(job));
    Names names = {0};
    for (int i = 0; i < COUNT(COMMANDS); i++)
        PUSH(job, names, COMMANDS[i]->name);
    int index = names_find(names, arguments[help]);
    if (index < 0)
        return FAIL_UNKNOWN(job, NOWHERE, "command", arguments[help], names);
    const Command *command = COMMANDS[index];
    for (int i = 0; i < count; i++)
        help |= is_help(arguments[i]);
    if (help)
        return outputs_write_text(
            call->outputs, NULL,
            command_text(job, command,
                         text_format(job, "Examples:\n%s\nUsage: steamtab %s %s\n%s",
                                     command->examples, command->name, command->usage,
                                     command->help)));
    return arguments_parse(command, count - 1, arguments + 1, call) && command->run(call);
}
