/* The process's side of a run: signals, and the progress line. The library never calls these. */
#ifndef STEAMTAB_SYSTEM_TERMINAL_H
#define STEAMTAB_SYSTEM_TERMINAL_H

#include "system/output.h"

/* The first thing that the program does. The arguments are UTF-8 afterwards, and the standard
 * streams carry bytes as they are. */
void terminal_begin(int *count, char ***arguments);

/* From now on a fatal signal removes the drafts first, and a long job shows its progress on a
 * terminal. The job may be lent memory that is quick to use. */
void terminal_watch(Job *job, const Outputs *outputs);

/* Clears the progress line, and removes any drafts that are left. */
void terminal_finish(void);

/* Whether standard output is a terminal. */
bool terminal_is_output(void);

#endif
