/* Loaded into the program with LD_PRELOAD, to fail its calls as a failing machine would.
 *   FAIL_ALLOCATION=N   the Nth allocation after libxlsxwriter's first temporary file fails;
 *                       once 4 MB have been granted at one go, none does
 *   FAIL_FSYNC=1        the disk cannot keep what it was given
 *   SHORT_WRITE=N       once the workbook is being closed, its temporary files take N more bytes
 *   SHORT_ONCE=1        and only one block of a sheet, which passes that mark, is cut short
 *   TRACE=1             each fsync and rename is told on standard error */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

extern void *real_malloc(size_t size) __asm__("__libc_malloc");
extern void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");

static long allocations_left;

static bool closing;

static bool fails(size_t size)
{
    /* The program tries for 4 MB just before it closes a workbook. */
    closing |= size >= 1 << 22;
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

size_t fwrite(const void *bytes, size_t size, size_t count, FILE *file)
{
    static size_t written;
    const char *room = getenv("SHORT_WRITE");
    size_t length = size * count, limit = room && closing ? strtoul(room, NULL, 10) : SIZE_MAX;
    size_t before = written, taken = length;
    written += closing ? length : 0;
    bool once = getenv("SHORT_ONCE");
    if (before > limit && !once)
        taken = 0;
    else if (before <= limit && written > limit && (!once || length >= 1024))
        taken = limit - before;
    for (size_t i = 0; i < taken; i++)
        (void)putc(((const unsigned char *)bytes)[i], file);
    if (taken < length)
        errno = ENOSPC;
    return size ? taken / size : 0;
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
