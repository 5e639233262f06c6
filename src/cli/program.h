/* From the arguments to a subcommand, for the program and the library alike. */
#ifndef STEAMTAB_CLI_PROGRAM_H
#define STEAMTAB_CLI_PROGRAM_H

#include "cli/cli.h"

/* The arguments are those after the program's name. `call` must have its job and its outputs. */
bool program_run(Invocation *call, int count, char **arguments);

#endif
