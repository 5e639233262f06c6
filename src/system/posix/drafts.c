#include "system/drafts.h"

#include "base/paths.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 64 };

int draft_named_descriptor(const char *path)
{
    if (strcmp(path, "/dev/stdout") == 0)
        return OUTPUT_DESCRIPTOR;
    if (strcmp(path, "/dev/stderr") == 0)
        return ERROR_DESCRIPTOR;
    if (text_starts(path, "/dev/fd/") || text_starts(path, "/proc/self/fd/"))
        return (int)strtol(strrchr(path, '/') + 1, NULL, 10);
    return -1;
}

const char *draft_past_links(Job *job, const char *path)
{
    char link[PATH_MAX];
    ssize_t length;
    for (int i = 0; i < MOST_LINKS && (length = readlink(path, link, sizeof link)) > 0; i++)
        path = path_beside(job, (Place){path, 1}, text_copy(job, link, (size_t)length));
    return path;
}

bool draft_may_take(const char *path)
{
    return access(path, W_OK) == 0 || errno == ENOENT;
}

int draft_create(const char *path, const FileFacts *old)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (old && descriptor >= 0)
        (void)fchmod(descriptor, old->permissions);
    return descriptor;
}

int draft_open_device(const char *path)
{
    return open(path, O_WRONLY | O_CLOEXEC);
}

int draft_write(int descriptor, const char *bytes, int length)
{
    return (int)write(descriptor, bytes, (size_t)length);
}

bool draft_flush(int descriptor)
{
    return fsync(descriptor) == 0 || errno == EINVAL;
}

bool draft_replace(const char *draft, const char *target)
{
    return rename(draft, target) == 0;
}

bool draft_name_is_taken(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

/* A link keeps the old name too until the new file takes it, but some disks have no links. */
bool draft_keep_old(const char *path, const char *name)
{
    return link(path, name) == 0 || rename(path, name) == 0;
}

bool draft_make_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

void draft_remove(const char *path)
{
    unlink(path);
}

void draft_remove_folder(const char *path)
{
    rmdir(path);
}

void draft_undisturbed(void (*step)(void *), void *context)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    step(context);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}
