/* From flags to a format, a model or a book. */
#ifndef STEAMTAB_CLI_INVOCATION_H
#define STEAMTAB_CLI_INVOCATION_H

#include "cli/cli.h"
#include "emit/formats.h"

/* The name of the format: from -f, or else from the extension of -o, or else `fallback`. It is one
 * of the command's `own`, or one of the registry's that has this `use`. */
bool invocation_format(const Invocation *call, const char *own, int use, const char *fallback,
                       const char **name);

/* The model that the flags describe; where the model itself is the subject (`named`), a
 * first word stands for --model, and constants that make nonsense are let through. */
bool invocation_conditions(Invocation *call, bool named, Settings *settings,
                           Conditions *conditions);

/* The style, paper and language that the flags give a report or a log, whose book has no file. */
bool invocation_design(const Invocation *call, const Model *model, Book *book);

/* A book of the one table or chart that the flags describe. */
bool invocation_lone_book(Invocation *call, const char *section, Book *book);

#endif
