#include "system/windows/wide.h"

#include "base/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

/* Windows takes these for devices in any folder, and whatever follows a dot. */
static bool is_device_name(const char *name)
{
    static const char *const DEVICES[] = {"CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"};
    size_t length = strcspn(name, ".");
    while (length && name[length - 1] == ' ')
        length--;
    for (int i = 0; i < COUNT(DEVICES); i++)
        if (length == strlen(DEVICES[i]) && _strnicmp(name, DEVICES[i], length) == 0)
            return true;
    return length == 4 && (_strnicmp(name, "COM", 3) == 0 || _strnicmp(name, "LPT", 3) == 0) &&
           name[3] >= '1' && name[3] <= '9';
}

bool wide_path(const char *path, WidePath *wide)
{
    /* Beyond this a path must be written in full, after a prefix that lifts the limit. */
    enum { SHORT_PATH = 240 };
    WidePath given;
    const char *name = path_name(path);
    errno = *path ? EINVAL : ENOENT;
    if (!*path || (is_device_name(name) && _stricmp(path, "NUL") != 0) || strpbrk(name, "<>:\"|?*"))
        return false;
    errno = ENAMETOOLONG;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, given.letters, LONGEST_PATH))
        return false;
    DWORD length = GetFullPathNameW(given.letters, LONGEST_PATH - 4, wide->letters + 4, NULL);
    if (length >= SHORT_PATH && length < LONGEST_PATH - 4 && wide->letters[5] == L':')
        memcpy(wide->letters, L"\\\\?\\", 4 * sizeof(wchar_t));
    else
        *wide = given;
    return true;
}

char *narrow_text(const wchar_t *text)
{
    int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = size > 0 ? malloc((size_t)size) : NULL;
    if (narrow)
        WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    return narrow;
}

bool fail_as_windows_did(void)
{
    static const struct {
        DWORD error;
        int code;
    } CODES[] = {{ERROR_FILE_NOT_FOUND, ENOENT},    {ERROR_PATH_NOT_FOUND, ENOENT},
                 {ERROR_INVALID_DRIVE, ENOENT},     {ERROR_BAD_NETPATH, ENOENT},
                 {ERROR_FILE_EXISTS, EEXIST},       {ERROR_ALREADY_EXISTS, EEXIST},
                 {ERROR_ACCESS_DENIED, EACCES},     {ERROR_WRITE_PROTECT, EROFS},
                 {ERROR_SHARING_VIOLATION, EBUSY},  {ERROR_LOCK_VIOLATION, EBUSY},
                 {ERROR_USER_MAPPED_FILE, EBUSY},   {ERROR_INVALID_NAME, EINVAL},
                 {ERROR_DISK_FULL, ENOSPC},         {ERROR_HANDLE_DISK_FULL, ENOSPC},
                 {ERROR_DIRECTORY, ENOTDIR},        {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
                 {ERROR_NOT_ENOUGH_MEMORY, ENOMEM}, {ERROR_NO_DATA, EPIPE},
                 {ERROR_BROKEN_PIPE, EPIPE},        {ERROR_PIPE_NOT_CONNECTED, EPIPE}};
    DWORD error = GetLastError();
    errno = EIO;
    for (int i = 0; i < COUNT(CODES); i++)
        if (CODES[i].error == error)
            errno = CODES[i].code;
    return false;
}

HANDLE open_shared(const char *path, DWORD access, DWORD creation, DWORD flags)
{
    WidePath wide;
    if (!wide_path(path, &wide))
        return INVALID_HANDLE_VALUE;
    HANDLE handle =
        CreateFileW(wide.letters, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    NULL, creation, flags, NULL);
    if (handle == INVALID_HANDLE_VALUE)
        (void)fail_as_windows_did();
    return handle;
}

HANDLE handle_of(int descriptor)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the C library keeps it as an integer */
    return (HANDLE)_get_osfhandle(descriptor);
}

int descriptor_of(HANDLE handle, int flags)
{
    if (handle == INVALID_HANDLE_VALUE)
        return -1;
    int descriptor = _open_osfhandle((intptr_t)handle, flags | _O_BINARY | _O_NOINHERIT);
    if (descriptor < 0)
        CloseHandle(handle);
    return descriptor;
}
