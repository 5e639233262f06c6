#include "system/drafts.h"

#include "base/text.h"
#include "system/windows/wide.h"

#include <errno.h>
#include <io.h>
#include <string.h>

/* Ctrl-C is handled on a thread of its own, which waits here for a step to end. */
static SRWLOCK undisturbed = SRWLOCK_INIT;

int draft_named_descriptor(const char *path)
{
    (void)path;
    return -1;
}

const char *draft_past_links(Job *job, const char *path)
{
    WidePath wide;
    DWORD attributes =
        wide_path(path, &wide) ? GetFileAttributesW(wide.letters) : INVALID_FILE_ATTRIBUTES;
    if (attributes == INVALID_FILE_ATTRIBUTES || !(attributes & FILE_ATTRIBUTE_REPARSE_POINT))
        return path;
    void **target = job_holder(job);
    HANDLE handle = open_shared(path, 0, OPEN_EXISTING, 0);
    if (handle == INVALID_HANDLE_VALUE)
        return path;
    DWORD length = GetFinalPathNameByHandleW(handle, wide.letters, LONGEST_PATH, 0);
    CloseHandle(handle);
    if (length && length < LONGEST_PATH)
        *target = narrow_text(wide.letters);
    return or_else(*target, path);
}

bool draft_may_take(const char *path)
{
    HANDLE handle = open_shared(path, GENERIC_WRITE | DELETE, OPEN_EXISTING, 0);
    if (handle == INVALID_HANDLE_VALUE)
        return errno == ENOENT;
    CloseHandle(handle);
    return true;
}

/* A new file takes its permissions from its folder. */
int draft_create(const char *path, const FileFacts *old)
{
    (void)old;
    return descriptor_of(open_shared(path, GENERIC_WRITE, CREATE_NEW, FILE_ATTRIBUTE_NORMAL), 0);
}

int draft_open_device(const char *path)
{
    FileFacts facts;
    if (disk_facts(path, &facts) && facts.kind == FOLDER) {
        errno = EISDIR;
        return -1;
    }
    return descriptor_of(open_shared(path, GENERIC_WRITE, OPEN_EXISTING, 0), 0);
}

void (*volatile on_closed_pipe)(void);

int draft_write(int descriptor, const char *bytes, int length)
{
    DWORD written;
    if (WriteFile(handle_of(descriptor), bytes, (DWORD)length, &written, NULL))
        return (int)written;
    (void)fail_as_windows_did();
    if (errno == EPIPE && on_closed_pipe)
        on_closed_pipe();
    return -1;
}

bool draft_flush(int descriptor)
{
    return FlushFileBuffers(handle_of(descriptor)) || fail_as_windows_did();
}

/* A virus scanner may hold a new file for a moment, so a refusal is tried again. */
bool draft_replace(const char *draft, const char *target)
{
    enum { ATTEMPTS = 10, PAUSE_MS = 50 };
    WidePath from, to;
    if (!wide_path(draft, &from) || !wide_path(target, &to))
        return false;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (MoveFileExW(from.letters, to.letters,
                        MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
            return true;
        (void)fail_as_windows_did();
        if (errno != EBUSY && errno != EACCES)
            return false;
        Sleep(PAUSE_MS);
    }
    /* The permissions were found in order beforehand. */
    errno = EBUSY;
    return false;
}

bool draft_name_is_taken(const char *path)
{
    WidePath wide;
    return wide_path(path, &wide) && GetFileAttributesW(wide.letters) != INVALID_FILE_ATTRIBUTES;
}

bool draft_keep_old(const char *path, const char *name)
{
    WidePath from, to;
    return wide_path(path, &from) && wide_path(name, &to) &&
           (CopyFileW(from.letters, to.letters, TRUE) || fail_as_windows_did());
}

bool draft_make_folder(const char *path)
{
    WidePath wide;
    return wide_path(path, &wide) &&
           (CreateDirectoryW(wide.letters, NULL) || fail_as_windows_did());
}

void draft_remove(const char *path)
{
    WidePath wide;
    if (wide_path(path, &wide))
        DeleteFileW(wide.letters);
}

void draft_remove_folder(const char *path)
{
    WidePath wide;
    if (wide_path(path, &wide))
        RemoveDirectoryW(wide.letters);
}

void draft_undisturbed(void (*step)(void *), void *context)
{
    AcquireSRWLockExclusive(&undisturbed);
    step(context);
    ReleaseSRWLockExclusive(&undisturbed);
}
