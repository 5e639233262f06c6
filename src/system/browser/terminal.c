/* In a browser there are no signals, and the page shows the progress. */
#include "system/terminal.h"

#include "system/browser/host.h"

#include <string.h>

static void show_progress(const char *stage, double fraction)
{
    host_progress(stage, strlen(stage), fraction);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other systems change them */
void terminal_begin(int *count, char ***arguments)
{
    (void)count, (void)arguments;
}

void terminal_watch(Job *job, const Outputs *outputs)
{
    (void)outputs;
    job->progress = show_progress;
}

void terminal_finish(void)
{
}

bool terminal_is_output(void)
{
    return false;
}
