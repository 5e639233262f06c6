/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for madvise() */
#define _DEFAULT_SOURCE
#include "system/terminal.h"

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

static const Outputs *volatile watched;
static double next_report;
static bool line_shown;

/* NOLINTNEXTLINE(readability-non-const-parameter): other systems change them */
void terminal_begin(int *count, char ***arguments)
{
    (void)count, (void)arguments;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void show_progress(const char *stage, double fraction)
{
    if (now() < next_report)
        return;
    next_report = now() + 0.2;
    line_shown = true;
    (void)fprintf(stderr, "\rsteamtab: %s %3.0f%%\033[K", stage, 100 * fraction);
}

/* The drafts go, and then the signal takes its usual course. */
static void stop(int number)
{
    if (watched)
        outputs_discard(watched);
    (void)raise(number);
}

/* A tenth of the time of a long book goes in faults on new pages of memory, unless they are huge.
 */
static void lend_huge_pages(Job *job)
{
#if defined(MADV_HUGEPAGE) && !defined(STEAMTAB_SANITIZE)
    const size_t page = 2 << 20, size = 4 * page;
    char *memory =
        mmap(NULL, size + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return;
    job->lent = memory + (page - (uintptr_t)memory % page);
    job->lent_size = size;
    (void)madvise(job->lent, size, MADV_HUGEPAGE);
#else
    (void)job;
#endif
}

void terminal_watch(Job *job, const Outputs *outputs)
{
    static const int FATAL[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
    watched = outputs;
    for (int i = 0; i < COUNT(FATAL); i++) {
        struct sigaction action = {.sa_handler = stop, .sa_flags = (int)SA_RESETHAND}, before;
        sigaction(FATAL[i], NULL, &before);
        if (FATAL[i] != SIGHUP || before.sa_handler != SIG_IGN)
            sigaction(FATAL[i], &action, NULL);
    }
    /* Past the limit on file size, a write should fail with its reason and not kill the program. */
    (void)signal(SIGXFSZ, SIG_IGN);
    lend_huge_pages(job);
    next_report = now() + 1;
    if (isatty(STDERR_FILENO))
        job->progress = show_progress;
}

void terminal_finish(void)
{
    if (line_shown)
        (void)fputs("\r\033[K", stderr);
    if (watched)
        outputs_discard(watched);
    watched = NULL;
}

bool terminal_is_output(void)
{
    return isatty(STDOUT_FILENO);
}
