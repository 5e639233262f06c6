/* A job's start, apart from the caller's locale. */
#ifndef STEAMTAB_SYSTEM_RUN_H
#define STEAMTAB_SYSTEM_RUN_H

#include "base/job.h"

/* job_guard() in the C locale. */
bool job_run(Job *job, bool (*work)(Job *, void *), void *context);

#endif
