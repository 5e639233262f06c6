/* What the files of this folder share: Windows' own form of names, and of errors. */
#ifndef STEAMTAB_SYSTEM_WINDOWS_WIDE_H
#define STEAMTAB_SYSTEM_WINDOWS_WIDE_H

#include <stdbool.h>
#include <windows.h>

/* Room for the longest path that steamtab takes, in UTF-16 units. */
enum { LONGEST_PATH = 4096 };

typedef struct {
    wchar_t letters[LONGEST_PATH];
} WidePath;

/* From UTF-8. Fails, with errno EINVAL, on a name that Windows allows no file, such as CON. */
bool wide_path(const char *path, WidePath *wide);

/* To UTF-8, in memory from malloc(); or NULL. */
char *narrow_text(const wchar_t *text);

/* Sets errno from Windows' last error, and returns false. */
bool fail_as_windows_did(void);

/* Opens a file so that others may still read, replace or remove it. `access` and `creation` are
 * those of CreateFileW(). */
HANDLE open_shared(const char *path, DWORD access, DWORD creation, DWORD flags);

/* Called when the reader of a pipe has gone, as SIGPIPE is raised elsewhere. The program sets it,
 * and the library leaves it NULL. */
extern void (*volatile on_closed_pipe)(void);

/* INVALID_HANDLE_VALUE if the descriptor is not open. */
HANDLE handle_of(int descriptor);

/* The descriptor that owns the handle; -1, with errno set, if that is not valid. */
int descriptor_of(HANDLE handle, int flags);

#endif
