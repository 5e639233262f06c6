/* The public functions that run a subcommand within the caller's process. */
#include "api/handles.h"
#include "base/controls.h"
#include "cli/program.h"
#include "system/run.h"

#include <stdlib.h>
#include <string.h>

struct steamtab_result {
    Job job; /* owns the rest */
    const char *const *arguments;
    Buffer output;
    Names notes, files;
};

static bool run(Job *job, void *context)
{
    steamtab_result *result = context;
    Invocation call = {.job = job, .outputs = outputs_new(job)};
    LIST(char *) words = {0};
    for (const char *const *word = result->arguments; *word; word++)
        PUSH(job, words, text_format(job, "%s", *word));
    result->output.job = job;
    call.outputs->captured = &result->output;
    if (!program_run(&call, words.count, words.at))
        return false;
    (void)buffer_text(&result->output);
    for (int i = 0; i < job->notes.count; i++) {
        enum { LONGEST_NOTE = 8192 };
        char *shown = NEW(job, char, LONGEST_NOTE);
        (void)message_defuse(job->notes.at[i], shown, LONGEST_NOTE);
        PUSH(job, result->notes, shown);
    }
    for (const Sink *sink = call.outputs->sinks; sink; sink = sink->next)
        if (!sink->captured)
            PUSH(job, result->files, sink->name);
    return true;
}

steamtab_status steamtab_command(const char *const *arguments, steamtab_result **result,
                                 steamtab_error *error)
{
    if (result)
        *result = NULL;
    if (!arguments || !result)
        return report(&(Job){.status = STEAMTAB_BAD_INPUT, .error = {NULL_ARGUMENT}}, error);
    steamtab_result *own = calloc(1, sizeof *own);
    if (!own)
        return report(&(Job){.status = STEAMTAB_SYSTEM_ERROR, .error = {"out of memory"}}, error);
    own->arguments = arguments;
    bool done = job_run(&own->job, run, own);
    steamtab_status status = report(&own->job, error);
    if (done)
        *result = own;
    else
        steamtab_result_free(own);
    return status;
}

const char *steamtab_result_text(const steamtab_result *result, steamtab_text what, size_t index)
{
    if (!result)
        return NULL;
    if (what == STEAMTAB_OUTPUT)
        return index ? NULL : or_else(result->output.bytes, "");
    Names texts = what == STEAMTAB_NOTE ? result->notes : result->files;
    if (index >= (size_t)texts.count)
        return NULL;
    /* The outputs are listed with the last first. */
    return texts.at[what == STEAMTAB_FILE ? (size_t)texts.count - 1 - index : index];
}

void steamtab_result_free(steamtab_result *result)
{
    if (result)
        job_free(&result->job);
    free(result);
}
