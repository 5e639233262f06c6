#include "base/controls.h"
#include "cli/program.h"
#include "system/run.h"
#include "system/terminal.h"

#include <stdio.h>

typedef struct {
    int count;
    char **arguments;
    Invocation call;
} Program;

static bool run(Job *job, void *context)
{
    Program *program = context;
    program->call = (Invocation){.job = job, .outputs = outputs_new(job)};
    terminal_watch(job, program->call.outputs);
    return program_run(&program->call, program->count, program->arguments);
}

static void print_note(const char *note)
{
    char shown[8192];
    bool whole = message_defuse(note, shown, sizeof shown);
    (void)fprintf(stderr, "steamtab: note: %s%s\n", shown, whole ? "" : "...");
}

int main(int count, char **arguments)
{
    terminal_begin(&count, &arguments);
    Job job = {0};
    Program program = {.count = count - 1, .arguments = arguments + 1};
    bool done = job_run(&job, run, &program);
    terminal_finish();
    for (int i = 0; done && i < job.notes.count; i++)
        print_note(job.notes.at[i]);
    if (!done)
        (void)fprintf(stderr, "steamtab: %s\n", job.error.message);
    (void)fflush(stderr);
    job_free(&job);
    return done ? program.call.differs : (int)job.status;
}
