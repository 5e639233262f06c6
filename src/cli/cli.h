/* What the subcommands share. */
#ifndef STEAMTAB_CLI_CLI_H
#define STEAMTAB_CLI_CLI_H

#include "base/text.h"
#include "emit/emit.h"

/* The flags of every subcommand that computes. */
#define MODEL_FLAGS "model, units, constants, set, barometer"
#define MODEL_HELP                                                                                 \
    "  --model MODEL      see 'steamtab list models'\n"                                            \
    "  --units SYSTEM     si, si-bar, si-kpa, us, metric or french\n"                              \
    "  --constants FILE   changed constants, as 'steamtab constants' writes them\n"                \
    "  --set NAME=VALUE   change one constant; may be repeated\n"                                  \
    "  --barometer P      what gauge pressure and vacuum are reckoned from\n"
#define PAGE_FLAGS "style, paper, decimal_comma, templates"
#define PAGE_HELP                                                                                  \
    "  --style STYLE      modern, goodenough, peabody, or a style file\n"                          \
    "  --paper SIZE       a4, a5, letter, or as in \"6 x 9 in\"\n"                                 \
    "  --decimal-comma    a comma for the point; in CSV, ';' between the cells\n"                  \
    "  --templates DIR    a folder of your own LaTeX templates\n"

typedef struct {
    Job *job;
    Outputs *outputs;
    Names words;
    Section flags, sets;
    const char *output, *format; /* -o and -f, or NULL */
    bool differs;                /* exit 1: diff found changes, or check failed */
} Invocation;

typedef struct {
    const char *name, *summary, *usage;
    const char *flags; /* comma-separated; "output" and "format" are -o and -f */
    int fewest_words, most_words;
    const char *examples, *help;
    bool (*run)(Invocation *call);
} Command;

extern const Command BOOK_COMMAND, TABLE_COMMAND, STATE_COMMAND, CHART_COMMAND, CONVERT_COMMAND,
    CONSTANTS_COMMAND, DIFF_COMMAND, CHECK_COMMAND, FIT_COMMAND, LIST_COMMAND, INIT_COMMAND;

bool arguments_parse(const Command *command, int count, char **arguments, Invocation *call);

/* The name of the format: from -f, or else from the extension of -o, or else `fallback`. */
bool invocation_format(const Invocation *call, const char *allowed, const char *fallback,
                       const char **name);

/* The model that the flags describe; where the model itself is the subject (`named`), a
 * first word stands for --model, and constants that make nonsense are let through. */
bool invocation_conditions(Invocation *call, bool named, Settings *settings,
                           Conditions *conditions);

/* A book of the one table or chart that the flags describe. `keys` are those of its section. */
bool invocation_lone_book(Invocation *call, const char *section, const char *keys, Book *book);

/* Writes an edition to -o, in the format of that name. */
bool invocation_write(Invocation *call, Edition *edition, const char *name);

#endif
