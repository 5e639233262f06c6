/* In a browser, outputs go to the page, which drops them all if the command fails. */
#include "system/output.h"

#include "system/browser/host.h"

#include <string.h>

Outputs *outputs_new(Job *job)
{
    Outputs *outputs = NEW(job, Outputs, 1);
    *outputs = (Outputs){.job = job, .pending = NEW(job, char, PENDING_SIZE)};
    return outputs;
}

bool outputs_make_folder(Outputs *outputs, const char *path)
{
    return *path ||
           FAIL(outputs->job, NOWHERE, "the output folder has no name; write '.' for this one");
}

bool outputs_open(Outputs *outputs, const char *path, Sink **sink)
{
    const char *file = path && strcmp(path, "-") != 0 ? path : NULL;
    *sink = NEW(outputs->job, Sink, 1);
    **sink =
        (Sink){.name = file ? file : "standard output", .draft = file, .pending = outputs->pending};
    host_open(file, file ? strlen(file) : 0);
    return true;
}

void sink_drain(Sink *sink, const char *bytes, size_t length)
{
    (void)sink;
    host_write(bytes, length);
}

bool sink_close(Job *job, Sink *sink)
{
    host_write(sink->pending, sink->used);
    host_close();
    return job->status == STEAMTAB_OK;
}

bool outputs_commit(Outputs *outputs)
{
    return outputs->job->status == STEAMTAB_OK;
}
