#include "system/output.h"

#include "base/text.h"
#include "system/backup.h"
#include "system/drafts.h"
#include "system/files.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

void outputs_discard(const Outputs *outputs)
{
    for (const Sink *sink = outputs->sinks; sink; sink = sink->next)
        if (sink->draft)
            draft_remove(sink->draft);
    for (int i = outputs->folders.count; i-- > 0;)
        draft_remove_folder(outputs->folders.at[i]);
}

static void release(void *resource)
{
    const Outputs *outputs = resource;
    for (Sink *sink = outputs->sinks; sink; sink = sink->next) {
        if (sink->descriptor >= 0)
            close(sink->descriptor);
        sink->descriptor = -1;
    }
    outputs_discard(outputs);
}

Outputs *outputs_new(Job *job)
{
    Outputs *outputs = NEW(job, Outputs, 1);
    outputs->job = job;
    outputs->pending = NEW(job, char, PENDING_SIZE);
    job_defer(job, release, outputs);
    return outputs;
}

bool outputs_make_folder(Outputs *outputs, const char *path)
{
    Job *job = outputs->job;
    if (!*path)
        return FAIL(job, NOWHERE, "the output folder has no name; write '.' for this one");
    for (size_t end = 1; end <= strlen(path); end++) {
        if (path[end] && !path_separates(path[end]))
            continue;
        const char *folder = text_copy(job, path, end);
        if (draft_make_folder(folder)) {
            PUSH(job, outputs->folders, folder);
            continue;
        }
        int code = errno == EEXIST ? ENOTDIR : errno;
        /* What leads to a folder on a drive or a server need not be one itself. */
        if (!path_is_folder(folder) && !(path[end] && path_is_root(folder)))
            return FAIL_FILE(job, NOWHERE, "make the folder", folder, code);
    }
    return true;
}

/* Fails if the file that a sink would replace, or write into, has been read by the job. */
static bool spares_inputs(Job *job, const char *name, const FileFacts *target)
{
    for (int i = 0; i < job->inputs.count && target->kind == REGULAR_FILE; i++) {
        const char *path = job->inputs.at[i];
        FileFacts input;
        bool redirected = path == STANDARD_INPUT;
        if (!(redirected ? disk_facts_of(INPUT_DESCRIPTOR, &input) : disk_facts(path, &input)) ||
            !same_file(&input, target))
            continue;
        return FAIL(job, NOWHERE,
                    "writing %s would overwrite the input %s; choose another name with -o", name,
                    redirected ? "that '<' gives" : path);
    }
    return true;
}

/* Fails if a link leads the sink to a file that an earlier one is to replace. */
static bool spares_outputs(Job *job, const Sink *sink)
{
    FileFacts own, other;
    bool exists = disk_facts(sink->target, &own);
    for (const Sink *earlier = sink->next; earlier; earlier = earlier->next) {
        bool linked = sink->target != sink->name || earlier->target != earlier->name;
        if (!linked || !earlier->draft)
            continue;
        if (strcmp(sink->target, earlier->target) == 0 ||
            (exists && disk_facts(earlier->target, &other) && same_file(&own, &other)))
            return FAIL(job, NOWHERE, "%s and %s are one file, through a link; remove the link",
                        earlier->name, sink->name);
    }
    return true;
}

typedef struct {
    Sink *sink;
    const char *name;
    const FileFacts *old;
    int code;
} Creation;

static void create(void *context)
{
    Creation *creation = context;
    Sink *sink = creation->sink;
    sink->descriptor = draft_create(creation->name, creation->old);
    creation->code = sink->descriptor < 0 ? errno : 0;
    sink->draft = creation->code ? NULL : creation->name;
}

static void open_draft(Job *job, Sink *sink, const FileFacts *old)
{
    sink->target = draft_past_links(job, sink->name);
    const char *name = path_name(sink->target);
    Creation creation = {sink, NULL, old, EEXIST};
    for (int attempt = 0; creation.code == EEXIST; attempt++) {
        /* The name is shortened, but not in the middle of a letter. */
        int length = strlen(name) > 100 ? 100 : (int)strlen(name);
        while (length && (name[length] & 0xC0) == 0x80)
            length--;
        creation.name = text_format(job, "%.*s.%.*s.%ld-%d.part", (int)(name - sink->target),
                                    sink->target, length, name, (long)getpid(), attempt);
        /* No signal may come between making a draft and noting it. */
        draft_undisturbed(create, &creation);
    }
    errno = creation.code;
}

bool outputs_open(Outputs *outputs, const char *path, Sink **sink)
{
    Job *job = outputs->job;
    /* Opening the name of a descriptor anew would lose its position. */
    int descriptor =
        !path || strcmp(path, "-") == 0 ? OUTPUT_DESCRIPTOR : draft_named_descriptor(path);
    const char *name = descriptor == OUTPUT_DESCRIPTOR ? "standard output" : path;
    *sink = NEW(job, Sink, 1);
    **sink = (Sink){.next = outputs->sinks,
                    .name = name,
                    .target = name,
                    .descriptor = -1,
                    .pending = outputs->pending};
    outputs->sinks = *sink;
    if (descriptor == OUTPUT_DESCRIPTOR && outputs->captured) {
        (*sink)->captured = outputs->captured;
        return true;
    }
    FileFacts status;
    bool exists = descriptor < 0 ? disk_facts(path, &status) : disk_facts_of(descriptor, &status);
    if (descriptor < 0 && !exists && (errno != ENOENT || !*path))
        return FAIL_FILE(job, NOWHERE, "write", name, errno);
    if (exists && !spares_inputs(job, name, &status))
        return false;
    if (descriptor >= 0)
        (*sink)->descriptor = dup(descriptor);
    else if (exists && status.kind != REGULAR_FILE)
        (*sink)->descriptor = draft_open_device(path);
    else if (draft_may_take(path))
        open_draft(job, *sink, exists ? &status : NULL);
    if ((*sink)->descriptor < 0)
        return FAIL_FILE(job, NOWHERE, "write", name, errno);
    return spares_outputs(job, *sink);
}

void sink_drain(Sink *sink, const char *bytes, size_t length)
{
    if (sink->captured)
        buffer_write(sink->captured, bytes, length);
    while (length && !sink->error && !sink->captured) {
        int written =
            draft_write(sink->descriptor, bytes, length < INT_MAX ? (int)length : INT_MAX);
        if (written < 0) {
            sink->error = errno == EINTR ? 0 : errno;
            continue;
        }
        bytes += written;
        length -= (size_t)written;
    }
}

bool sink_close(Job *job, Sink *sink)
{
    sink_drain(sink, sink->pending, sink->used);
    /* A draft must be on the disk before it takes the name of a whole file. */
    if (sink->draft && !sink->error && !draft_flush(sink->descriptor))
        sink->error = errno;
    if (!sink->captured && close(sink->descriptor) != 0 && !sink->error)
        sink->error = errno;
    sink->descriptor = -1;
    return !sink->error || FAIL_FILE(job, NOWHERE, "write", sink->name, sink->error);
}

static void rename_all(void *context)
{
    Outputs *outputs = context;
    Job *job = outputs->job;
    for (Sink *sink = outputs->sinks; sink && job->status == STEAMTAB_OK; sink = sink->next) {
        if (sink->draft && !draft_replace(sink->draft, sink->target))
            FAIL_FILE(job, NOWHERE, "write", sink->name, errno);
        else
            sink->draft = NULL;
    }
    if (job->status == STEAMTAB_OK)
        outputs->folders.count = 0;
}

bool outputs_commit(Outputs *outputs)
{
    Job *job = outputs->job;
    for (const Sink *sink = outputs->sinks; sink; sink = sink->next) {
        /* Since the sink was opened, a template or a font may have been read, or another program
         * may have opened the old file. */
        FileFacts old;
        if (!sink->draft || !disk_facts(sink->target, &old))
            continue;
        if (!draft_may_take(sink->target))
            return FAIL_FILE(job, NOWHERE, "write", sink->name, errno);
        if (!spares_inputs(job, sink->name, &old) ||
            (sink->keeps_old && !backup_make(job, sink->target, sink->draft)))
            return false;
    }
    draft_undisturbed(rename_all, outputs);
    return job->status == STEAMTAB_OK;
}
