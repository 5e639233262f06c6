/* What each system does in its own way for files that are read. Paths are UTF-8. A function that
 * fails leaves the reason in errno. */
#ifndef STEAMTAB_SYSTEM_DISK_H
#define STEAMTAB_SYSTEM_DISK_H

#include "base/job.h"

#include <stdio.h>

enum { INPUT_DESCRIPTOR, OUTPUT_DESCRIPTOR, ERROR_DESCRIPTOR };

typedef struct {
    enum { REGULAR_FILE, FOLDER, DEVICE } kind; /* a pipe counts as a device */
    uint64_t size;
    uint64_t volume, number; /* together they tell one file from another, whatever its name */
    unsigned permissions;
} FileFacts;

/* Of a path, past any links; and of an open file. */
bool disk_facts(const char *path, FileFacts *facts);
bool disk_facts_of(int descriptor, FileFacts *facts);

static inline bool same_file(const FileFacts *a, const FileFacts *b)
{
    return a->volume == b->volume && a->number == b->number;
}

/* For reading bytes; or NULL. */
FILE *disk_open(const char *path);

/* Returns how many bytes it got. It does not disturb the reading of the file in order. */
size_t disk_read_at(int descriptor, uint64_t offset, void *bytes, size_t length);

/* What an errno means, in a few words. */
const char *disk_reason(Job *job, int code);

/* The folders of an environment variable that lists some. */
Names disk_folders_in(Job *job, const char *variable);

/* Where fonts lie that came with the program; or NULL. */
const char *disk_own_fonts(Job *job);

#endif
