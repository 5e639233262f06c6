#include "system/output.h"

#include "base/text.h"
#include "system/backup.h"
#include "system/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 64 };

void outputs_discard(const Outputs *outputs)
{
    for (const Sink *sink = outputs->sinks; sink; sink = sink->next)
        if (sink->draft)
            unlink(sink->draft);
    for (int i = outputs->folders.count; i-- > 0;)
        rmdir(outputs->folders.at[i]);
}

static void release(void *resource)
{
    const Outputs *outputs = resource;
    for (const Sink *sink = outputs->sinks; sink; sink = sink->next)
        if (sink->descriptor >= 0)
            close(sink->descriptor);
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
        if (path[end] && path[end] != '/')
            continue;
        const char *folder = text_copy(job, path, end);
        if (mkdir(folder, 0777) == 0) {
            PUSH(job, outputs->folders, folder);
            continue;
        }
        int code = errno == EEXIST ? ENOTDIR : errno;
        if (!path_is_folder(folder))
            return FAIL_FILE(job, NOWHERE, "make the folder", folder, code);
    }
    return true;
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Fails if the file that a sink would replace, or write into, has been read by the job. */
static bool spares_inputs(Job *job, const char *name, const struct stat *target)
{
    for (int i = 0; i < job->inputs.count && S_ISREG(target->st_mode); i++) {
        const char *path = job->inputs.at[i];
        struct stat input;
        bool redirected = path == STANDARD_INPUT;
        if ((redirected ? fstat(STDIN_FILENO, &input) : stat(path, &input)) != 0 ||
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
    struct stat own, other;
    bool exists = stat(sink->target, &own) == 0;
    for (const Sink *earlier = sink->next; earlier; earlier = earlier->next) {
        bool linked = sink->target != sink->name || earlier->target != earlier->name;
        if (!linked || !earlier->draft)
            continue;
        if (strcmp(sink->target, earlier->target) == 0 ||
            (exists && stat(earlier->target, &other) == 0 && same_file(&own, &other)))
            return FAIL(job, NOWHERE, "%s and %s are one file, through a link; remove the link",
                        earlier->name, sink->name);
    }
    return true;
}

/* The descriptor that `path` stands for, or -1. Opening such a name anew would lose its position.
 */
static int named_descriptor(const char *path)
{
    if (!path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    if (strcmp(path, "/dev/stderr") == 0)
        return STDERR_FILENO;
    if (text_starts(path, "/dev/fd/") || text_starts(path, "/proc/self/fd/"))
        return (int)strtol(strrchr(path, '/') + 1, NULL, 10);
    return -1;
}

/* No signal may come between making a draft and noting it, or between two renamings. */
static sigset_t block_signals(void)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    return before;
}

/* The file that a chain of links ends in, whether or not it exists yet. */
static const char *past_links(Job *job, const char *path)
{
    char link[PATH_MAX];
    ssize_t length;
    for (int i = 0; i < MOST_LINKS && (length = readlink(path, link, sizeof link)) > 0; i++)
        path = path_beside(job, (Place){path, 1}, text_copy(job, link, (size_t)length));
    return path;
}

static void open_draft(Job *job, Sink *sink, const struct stat *existing)
{
    sink->target = past_links(job, sink->name);
    const char *slash = strrchr(sink->target, '/');
    int folder = slash ? (int)(slash - sink->target) + 1 : 0;
    int code = EEXIST;
    for (int attempt = 0; code == EEXIST; attempt++) {
        const char *draft = text_format(job, "%.*s.%.100s.%ld-%d.part", folder, sink->target,
                                        sink->target + folder, (long)getpid(), attempt);
        sigset_t before = block_signals();
        sink->descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        code = sink->descriptor < 0 ? errno : 0;
        sink->draft = code ? NULL : draft;
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
    if (existing && !code)
        (void)fchmod(sink->descriptor, existing->st_mode & 0777);
    errno = code;
}

bool outputs_open(Outputs *outputs, const char *path, Sink **sink)
{
    Job *job = outputs->job;
    int descriptor = named_descriptor(path);
    const char *name = descriptor == STDOUT_FILENO ? "standard output" : path;
    *sink = NEW(job, Sink, 1);
    **sink = (Sink){.next = outputs->sinks,
                    .name = name,
                    .target = name,
                    .descriptor = -1,
                    .pending = outputs->pending};
    outputs->sinks = *sink;
    struct stat status;
    bool exists = (descriptor < 0 ? stat(path, &status) : fstat(descriptor, &status)) == 0;
    if (descriptor < 0 && !exists && (errno != ENOENT || !*path))
        return FAIL_FILE(job, NOWHERE, "write", name, errno);
    if (exists && !spares_inputs(job, name, &status))
        return false;
    if (descriptor >= 0)
        (*sink)->descriptor = dup(descriptor);
    else if (exists && !S_ISREG(status.st_mode))
        (*sink)->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    else if (!exists || access(path, W_OK) == 0)
        open_draft(job, *sink, exists ? &status : NULL);
    if ((*sink)->descriptor < 0)
        return FAIL_FILE(job, NOWHERE, "write", name, errno);
    return spares_outputs(job, *sink);
}

void sink_drain(Sink *sink, const char *bytes, size_t length)
{
    while (length && !sink->error) {
        ssize_t written = write(sink->descriptor, bytes, length);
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
    if (sink->draft && !sink->error && fsync(sink->descriptor) != 0 && errno != EINVAL)
        sink->error = errno;
    if (close(sink->descriptor) != 0 && !sink->error)
        sink->error = errno;
    sink->descriptor = -1;
    return !sink->error || FAIL_FILE(job, NOWHERE, "write", sink->name, sink->error);
}

bool outputs_commit(Outputs *outputs)
{
    Job *job = outputs->job;
    for (const Sink *sink = outputs->sinks; sink; sink = sink->next) {
        /* A template or a font may have been read since the sink was opened. */
        struct stat old;
        if (!sink->draft || stat(sink->target, &old) != 0)
            continue;
        if (!spares_inputs(job, sink->name, &old) ||
            (sink->keeps_old && !backup_make(job, sink->target, sink->draft)))
            return false;
    }
    sigset_t before = block_signals();
    for (Sink *sink = outputs->sinks; sink && job->status == STEAMTAB_OK; sink = sink->next) {
        if (sink->draft && rename(sink->draft, sink->target) != 0)
            FAIL_FILE(job, NOWHERE, "write", sink->name, errno);
        else
            sink->draft = NULL;
    }
    if (job->status == STEAMTAB_OK)
        outputs->folders.count = 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return job->status == STEAMTAB_OK;
}
