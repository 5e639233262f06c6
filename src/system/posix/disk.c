#include "system/disk.h"

#include "base/paths.h"
#include "base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool take_facts(const struct stat *status, FileFacts *facts)
{
    *facts = (FileFacts){S_ISREG(status->st_mode)   ? REGULAR_FILE
                         : S_ISDIR(status->st_mode) ? FOLDER
                                                    : DEVICE,
                         (uint64_t)status->st_size, status->st_dev, status->st_ino,
                         status->st_mode & 0777};
    return true;
}

bool disk_facts(const char *path, FileFacts *facts)
{
    struct stat status;
    return stat(path, &status) == 0 && take_facts(&status, facts);
}

bool disk_facts_of(int descriptor, FileFacts *facts)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && take_facts(&status, facts);
}

FILE *disk_open(const char *path)
{
    return fopen(path, "rb");
}

size_t disk_read_at(int descriptor, uint64_t offset, void *bytes, size_t length)
{
    ssize_t got = pread(descriptor, bytes, length, (off_t)offset);
    return got < 0 ? 0 : (size_t)got;
}

const char *disk_reason(Job *job, int code)
{
    char reason[128] = "unknown error";
    (void)strerror_r(code, reason, sizeof reason);
    return text_copy(job, reason, strlen(reason));
}

Names disk_folders_in(Job *job, const char *variable)
{
    return text_split(job, or_else(getenv(variable), ""), ':');
}

const char *disk_own_fonts(Job *job)
{
    char program[PATH_MAX] = "";
    if (readlink("/proc/self/exe", program, sizeof program - 1) <= 0)
        return NULL;
    return path_beside(job, (Place){program, 1}, "../share/steamtab/fonts");
}
