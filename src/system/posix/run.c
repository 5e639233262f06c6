#include "system/run.h"

#include <locale.h>

bool job_run(Job *job, bool (*work)(Job *, void *), void *context)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return FAIL_SYSTEM(job, NOWHERE, "out of memory");
    locale_t callers = uselocale(plain);
    bool done = job_guard(job, work, context);
    uselocale(callers);
    freelocale(plain);
    return done;
}
