/* What the public interface's files share. */
#ifndef STEAMTAB_API_HANDLES_H
#define STEAMTAB_API_HANDLES_H

#include "engine/lookup.h"

#include <stdio.h>

struct steamtab_model {
    Job job; /* owns the rest */
    Conditions conditions;
    Columns columns;
    Unit units[KNOWN_COUNT];
};

/* Copies the job's message to `error`, which may be NULL, and returns its status. */
static inline steamtab_status report(const Job *job, steamtab_error *error)
{
    if (error)
        (void)snprintf(error->message, sizeof error->message, "%s", job->error.message);
    return job->status;
}

#define NULL_ARGUMENT "an argument that the call needs is NULL; see steamtab.h"

#endif
