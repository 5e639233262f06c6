/* A subcommand's words and flags. */
#ifndef STEAMTAB_CLI_ARGUMENTS_H
#define STEAMTAB_CLI_ARGUMENTS_H

#include "cli/cli.h"

/* Sorts what follows the command's name into the call's words, flags and sets. Fails on an
 * unknown or repeated flag, and on too many or too few words. */
bool arguments_parse(const Command *command, int count, char **arguments, Invocation *call);

/* One of the command's texts, with the registries filled in. */
const char *command_text(Job *job, const Command *command, const char *text);

#endif
