#include "system/disk.h"

#include "base/text.h"
#include "system/windows/wide.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

static bool facts_of_handle(HANDLE handle, FileFacts *facts)
{
    BY_HANDLE_FILE_INFORMATION file;
    *facts = (FileFacts){.kind = DEVICE};
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return true;
    if (!GetFileInformationByHandle(handle, &file))
        return fail_as_windows_did();
    *facts = (FileFacts){file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? FOLDER : REGULAR_FILE,
                         (uint64_t)file.nFileSizeHigh << 32 | file.nFileSizeLow,
                         file.dwVolumeSerialNumber,
                         (uint64_t)file.nFileIndexHigh << 32 | file.nFileIndexLow, 0};
    return true;
}

/* A file that is opened with no access at all may be one that another program has locked. */
bool disk_facts(const char *path, FileFacts *facts)
{
    HANDLE handle = open_shared(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    bool known = facts_of_handle(handle, facts);
    CloseHandle(handle);
    return known;
}

bool disk_facts_of(int descriptor, FileFacts *facts)
{
    HANDLE handle = handle_of(descriptor);
    return handle != INVALID_HANDLE_VALUE && facts_of_handle(handle, facts);
}

FILE *disk_open(const char *path)
{
    FileFacts facts;
    if (disk_facts(path, &facts) && facts.kind == FOLDER) {
        errno = EISDIR;
        return NULL;
    }
    int descriptor = descriptor_of(open_shared(path, GENERIC_READ, OPEN_EXISTING, 0), _O_RDONLY);
    FILE *file = descriptor < 0 ? NULL : _fdopen(descriptor, "rb");
    if (!file && descriptor >= 0)
        _close(descriptor);
    return file;
}

size_t disk_read_at(int descriptor, uint64_t offset, void *bytes, size_t length)
{
    int64_t before = _telli64(descriptor);
    if (before < 0 || _lseeki64(descriptor, (int64_t)offset, SEEK_SET) < 0)
        return 0;
    int got = _read(descriptor, bytes, length < INT_MAX ? (unsigned)length : INT_MAX);
    (void)_lseeki64(descriptor, before, SEEK_SET);
    return got < 0 ? 0 : (size_t)got;
}

const char *disk_reason(Job *job, int code)
{
    if (code == EBUSY)
        return "it is open in another program, such as Excel or a PDF viewer";
    if (code == EINVAL)
        return "Windows keeps names such as CON, AUX and NUL for devices, and allows none with < > "
               ": \" | ? or *";
    return text_format(job, "%s", strerror(code));
}

/* The variable is asked of the process, since a program that has loaded the DLL may have a C
 * library of its own. */
Names disk_folders_in(Job *job, const char *variable)
{
    enum { LONGEST_VARIABLE = 32768 };
    WidePath name;
    wchar_t *value = NEW(job, wchar_t, LONGEST_VARIABLE);
    void **narrow = job_holder(job);
    if (wide_path(variable, &name) &&
        GetEnvironmentVariableW(name.letters, value, LONGEST_VARIABLE))
        *narrow = narrow_text(value);
    return text_split(job, or_else(*narrow, ""), ';');
}

/* The fonts of the styles are built in. A user's own may be any that Windows has. */
const char *disk_own_fonts(Job *job)
{
    Names windows = disk_folders_in(job, "WINDIR");
    return windows.count ? text_format(job, "%s\\Fonts", windows.at[0]) : NULL;
}
