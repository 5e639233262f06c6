#include "system/scratch.h"

#include "base/text.h"
#include "system/disk.h"
#include "system/files.h"
#include "system/windows/wide.h"

#include <errno.h>
#include <io.h>
#include <stdlib.h>

/* Windows removes it when its last handle is closed. Returns a descriptor, or -1. */
static int open_temporary(void)
{
    wchar_t folder[MAX_PATH + 1], name[MAX_PATH + 1];
    if (!GetTempPathW(MAX_PATH + 1, folder) || !GetTempFileNameW(folder, L"stt", 0, name)) {
        (void)fail_as_windows_did();
        return -1;
    }
    HANDLE handle =
        CreateFileW(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_DELETE, NULL, CREATE_ALWAYS,
                    FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
    if (handle == INVALID_HANDLE_VALUE) {
        (void)fail_as_windows_did();
        DeleteFileW(name);
    }
    return descriptor_of(handle, 0);
}

static FILE *stream_of(int descriptor)
{
    FILE *file = descriptor < 0 ? NULL : _fdopen(descriptor, "w+b");
    if (!file && descriptor >= 0)
        _close(descriptor);
    return file;
}

FILE *scratch_tmpfile(void)
{
    return stream_of(open_temporary());
}

/* The name of a Scratch is the number of its descriptor. */
FILE *scratch_fopen(const char *name, const char *mode)
{
    (void)mode;
    return stream_of(_dup((int)strtol(name, NULL, 10)));
}

static void release(void *scratch)
{
    if (((Scratch *)scratch)->descriptor >= 0)
        _close(((Scratch *)scratch)->descriptor);
}

Scratch *scratch_open(Job *job)
{
    /* Each sheet holds a stream until the end, and this is the most that there may be. */
    const int most_streams = 2048;
    Scratch *scratch = NEW(job, Scratch, 1);
    scratch->descriptor = -1;
    job_defer(job, release, scratch);
    (void)_setmaxstdio(most_streams);
    scratch->descriptor = open_temporary();
    if (scratch->descriptor < 0) {
        FAIL_FILE(job, NOWHERE, "write", "a temporary file (in the folder that TMP names)", errno);
        return NULL;
    }
    scratch->name = text_format(job, "%d", scratch->descriptor);
    return scratch;
}

size_t scratch_read(void *scratch, uint64_t offset, void *bytes, size_t length)
{
    return disk_read_at(((Scratch *)scratch)->descriptor, offset, bytes, length);
}

uint64_t scratch_size(const Scratch *scratch)
{
    FileFacts facts;
    return disk_facts_of(scratch->descriptor, &facts) ? facts.size : 0;
}

FILE *scratch_park(Job *job, FILE *file)
{
    (void)job;
    return file;
}
