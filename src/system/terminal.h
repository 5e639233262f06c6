/* The process's side of a run: signals, and the progress line. The library never calls these. */
#ifndef STEAMTAB_SYSTEM_TERMINAL_H
#define STEAMTAB_SYSTEM_TERMINAL_H

#include "system/output.h"

void terminal_watch(Job *job, const Outputs *outputs);
void terminal_finish(void);
bool terminal_is_output(void);

#endif
