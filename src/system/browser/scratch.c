/* In a browser, temporary files are kept in the program's own memory. */
#define _GNU_SOURCE /* NOLINT: the name is the C library's, and asks it for fopencookie() */

#include "system/scratch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *bytes;
    size_t length, room, place;
} Memory;

/* The one file that has a name. */
static Memory workbook;

static ssize_t read_memory(void *cookie, char *bytes, size_t length)
{
    Memory *memory = cookie;
    size_t left = memory->place < memory->length ? memory->length - memory->place : 0;
    length = length < left ? length : left;
    if (length)
        memcpy(bytes, memory->bytes + memory->place, length);
    memory->place += length;
    return (ssize_t)length;
}

static ssize_t write_memory(void *cookie, const char *bytes, size_t length)
{
    Memory *memory = cookie;
    size_t end = memory->place + length;
    if (end > memory->room) {
        char *larger = realloc(memory->bytes, end + end / 2);
        if (!larger) {
            errno = ENOMEM;
            return -1;
        }
        memory->bytes = larger;
        memory->room = end + end / 2;
    }
    if (length)
        memcpy(memory->bytes + memory->place, bytes, length);
    memory->place = end;
    memory->length = end > memory->length ? end : memory->length;
    return (ssize_t)length;
}

static int seek_memory(void *cookie, off_t *offset, int whence)
{
    Memory *memory = cookie;
    *offset += (off_t)(whence == SEEK_CUR   ? memory->place
                       : whence == SEEK_END ? memory->length
                                            : 0);
    if (*offset < 0 || *offset > (off_t)memory->length)
        return -1;
    memory->place = (size_t)*offset;
    return 0;
}

static int close_memory(void *cookie)
{
    Memory *memory = cookie;
    if (memory != &workbook) {
        free(memory->bytes);
        free(memory);
    }
    return 0;
}

static FILE *open_memory(Memory *memory)
{
    return fopencookie(
        memory, "w+",
        (cookie_io_functions_t){read_memory, write_memory, seek_memory, close_memory});
}

FILE *scratch_tmpfile(void)
{
    Memory *memory = calloc(1, sizeof *memory);
    FILE *file = memory ? open_memory(memory) : NULL;
    if (!file)
        free(memory);
    return file;
}

FILE *scratch_fopen(const char *name, const char *mode)
{
    (void)name, (void)mode;
    workbook.length = workbook.place = 0;
    return open_memory(&workbook);
}

Scratch *scratch_open(Job *job)
{
    Scratch *scratch = NEW(job, Scratch, 1);
    scratch->name = "workbook";
    return scratch;
}

size_t scratch_read(void *scratch, uint64_t offset, void *bytes, size_t length)
{
    (void)scratch;
    workbook.place = (size_t)offset;
    return (size_t)read_memory(&workbook, bytes, length);
}

uint64_t scratch_size(const Scratch *scratch)
{
    (void)scratch;
    return workbook.length;
}

FILE *scratch_park(Job *job, FILE *file)
{
    (void)job;
    return file;
}
