/* Loaded into the program with LD_PRELOAD, to fail its calls as a failing machine would.
 *   FAIL_ALLOCATION=N   the Nth allocation after libxlsxwriter's first temporary file fails;
 *                       once 4 MB have been granted at one go, none does
 *   FAIL_FSYNC=1        the disk cannot keep what it was given
 *   TRACE=1             each fsync and rename is told on standard error */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

extern void *real_malloc(size_t size) __asm__("__libc_malloc");
extern void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");

static long allocations_left;

static bool fails(size_t size)
{
    if (allocations_left <= 0 || --allocations_left) {
        allocations_left = size < 1 << 22 ? allocations_left : 0;
        return false;
    }
    (void)!write(STDERR_FILENO, "failed\n", 7);
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size)
{
    return fails(size) ? NULL : real_malloc(size);
}

void *calloc(size_t count, size_t size)
{
    return fails(count * size) ? NULL : real_calloc(count, size);
}

int unlink(const char *path)
{
    static bool started;
    const char *count = getenv("FAIL_ALLOCATION");
    if (count && !started)
        allocations_left = strtol(count, NULL, 10);
    started = true;
    return unlinkat(AT_FDCWD, path, 0);
}

int fsync(int descriptor)
{
    if (getenv("TRACE"))
        (void)fputs("fsync\n", stderr);
    errno = EIO;
    return getenv("FAIL_FSYNC") ? -1 : fdatasync(descriptor);
}

int rename(const char *from, const char *to)
{
    if (getenv("TRACE"))
        (void)fputs("rename\n", stderr);
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
