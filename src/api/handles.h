/* What the public interface's files share. */
#ifndef STEAMTAB_API_HANDLES_H
#define STEAMTAB_API_HANDLES_H

#include "engine/lookup.h"

#include <limits.h>
#include <stdio.h>

struct steamtab_model {
    Job job; /* owns the rest */
    Conditions conditions;
    Columns columns;
    Names notes; /* on how its settings were read, which each of its states repeats */
    Unit units[KNOWN_COUNT];
    /* The commonest ids are one letter, and are found without a search. NULL, or KNOWN_COUNT, if a
     * letter is none. */
    const Column *column_of_letter[UCHAR_MAX + 1];
    Known known_of_letter[UCHAR_MAX + 1];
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
