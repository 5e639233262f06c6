#include "system/scratch.h"

#include "base/text.h"
#include "system/disk.h"
#include "system/files.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static void release(void *scratch)
{
    if (((Scratch *)scratch)->descriptor >= 0)
        close(((Scratch *)scratch)->descriptor);
}

Scratch *scratch_open(Job *job)
{
    Scratch *scratch = NEW(job, Scratch, 1);
    *scratch = (Scratch){.folder = *or_else(getenv("TMPDIR"), "") ? getenv("TMPDIR") : "/tmp",
                         .descriptor = -1};
    char *name = text_format(job, "%s/steamtab-XXXXXX", scratch->folder);
    job_defer(job, release, scratch);
    scratch->descriptor = mkstemp(name);
    if (scratch->descriptor < 0) {
        int code = errno;
        FAIL_FILE(job, NOWHERE, "write",
                  text_format(job, "a temporary file in %s (TMPDIR)", scratch->folder), code);
        return NULL;
    }
    /* The library writes only to a name. Known by its descriptor, the file needs none on the disk.
     */
    unlink(name);
    scratch->name = text_format(job, "/dev/fd/%d", scratch->descriptor);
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

typedef struct {
    void *bytes;
    size_t length;
} Mapping;

static void unmap(void *resource)
{
    const Mapping *mapping = resource;
    if (mapping->bytes != MAP_FAILED)
        munmap(mapping->bytes, mapping->length);
}

FILE *scratch_park(Job *job, FILE *file)
{
    Mapping *mapping = NEW(job, Mapping, 1);
    *mapping = (Mapping){MAP_FAILED, (size_t)ftell(file)};
    job_defer(job, unmap, mapping);
    mapping->bytes = mmap(NULL, mapping->length, PROT_READ, MAP_PRIVATE, fileno(file), 0);
    FILE *reader =
        mapping->bytes == MAP_FAILED ? NULL : fmemopen(mapping->bytes, mapping->length, "rb");
    if (reader)
        (void)fclose(file);
    return reader;
}
