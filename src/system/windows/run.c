#include "system/run.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

/* This C library has one locale for all threads, so it is changed only if it must be. */
bool job_run(Job *job, bool (*work)(Job *, void *), void *context)
{
    char callers[256];
    (void)snprintf(callers, sizeof callers, "%s", setlocale(LC_NUMERIC, NULL));
    bool plain = strcmp(callers, "C") == 0;
    if (!plain)
        (void)setlocale(LC_NUMERIC, "C");
    bool done = job_guard(job, work, context);
    if (!plain)
        (void)setlocale(LC_NUMERIC, callers);
    return done;
}
