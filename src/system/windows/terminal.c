#include "system/terminal.h"

#include "system/drafts.h"
#include "system/windows/wide.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdlib.h>

static const Outputs *volatile watched;
static ULONGLONG next_report;
static bool line_shown;
static UINT users_code_page;

static void restore_code_page(void)
{
    if (users_code_page)
        SetConsoleOutputCP(users_code_page);
}

/* The arguments that main() gets have lost whatever the system's code page lacks. */
void terminal_begin(int *count, char ***arguments)
{
    int wide_count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &wide_count);
    static char **narrow;
    narrow = wide ? calloc((size_t)wide_count + 1, sizeof *narrow) : NULL;
    int done = 0;
    while (narrow && done < wide_count && (narrow[done] = narrow_text(wide[done])))
        done++;
    if (narrow && done == wide_count) {
        *count = wide_count;
        *arguments = narrow;
    }
    LocalFree(wide);
    for (int descriptor = INPUT_DESCRIPTOR; descriptor <= ERROR_DESCRIPTOR; descriptor++)
        (void)_setmode(descriptor, _O_BINARY);
    /* A message must reach the console in one piece, or its letters are cut in two. */
    (void)setvbuf(stderr, NULL, _IOFBF, 1 << 16);
    users_code_page = GetConsoleOutputCP();
    if (users_code_page)
        SetConsoleOutputCP(CP_UTF8);
    (void)atexit(restore_code_page);
}

static bool is_console(DWORD which)
{
    DWORD mode;
    return GetConsoleMode(GetStdHandle(which), &mode);
}

static void show_progress(const char *stage, double fraction)
{
    if (GetTickCount64() < next_report)
        return;
    next_report = GetTickCount64() + 200;
    line_shown = true;
    (void)fprintf(stderr, "\rsteamtab: %-30s %3.0f%%", stage, 100 * fraction);
    (void)fflush(stderr);
}

/* It never returns, so the work makes no further draft. */
static void discard_and_end(void *unused)
{
    (void)unused;
    if (watched)
        outputs_discard(watched);
    restore_code_page();
    TerminateProcess(GetCurrentProcess(), (UINT)CONTROL_C_EXIT);
}

static void end_quietly(void)
{
    draft_undisturbed(discard_and_end, NULL);
}

static BOOL WINAPI stop(DWORD event)
{
    (void)event;
    end_quietly();
    return TRUE;
}

void terminal_watch(Job *job, const Outputs *outputs)
{
    watched = outputs;
    SetConsoleCtrlHandler(stop, TRUE);
    on_closed_pipe = end_quietly;
    next_report = GetTickCount64() + 1000;
    if (is_console(STD_ERROR_HANDLE))
        job->progress = show_progress;
}

static void stop_watching(void *unused)
{
    (void)unused;
    if (watched)
        outputs_discard(watched);
    watched = NULL;
}

void terminal_finish(void)
{
    if (line_shown)
        (void)fprintf(stderr, "\r%50s\r", "");
    draft_undisturbed(stop_watching, NULL);
}

bool terminal_is_output(void)
{
    return is_console(STD_OUTPUT_HANDLE);
}
