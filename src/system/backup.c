#include "system/backup.h"

#include "base/text.h"
#include "system/files.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file that cannot be read differs from every other. */
static bool have_same_bytes(const char *first, const char *second)
{
    FILE *a = fopen(first, "rb"), *b = fopen(second, "rb");
    bool same = a && b;
    for (int byte = 0; same && byte != EOF;) {
        byte = getc(a);
        same = byte == getc(b);
    }
    same = same && !ferror(a) && !ferror(b);
    if (a)
        (void)fclose(a);
    if (b)
        (void)fclose(b);
    return same;
}

/* The first of NAME.bak, NAME.bak2 ... that is free, or that holds this very file already. */
static const char *choose_name(Job *job, const char *path, bool *is_there)
{
    const char *name = text_format(job, "%s.bak", path);
    struct stat status;
    for (int number = 2;; number++) {
        *is_there = lstat(name, &status) == 0;
        if (!*is_there || (S_ISREG(status.st_mode) && have_same_bytes(path, name)))
            return name;
        name = text_format(job, "%s.bak%d", path, number);
    }
}

bool backup_make(Job *job, const char *path, const char *replacement)
{
    if (!path_is_file(path) || have_same_bytes(path, replacement))
        return true;
    bool is_there;
    const char *name = choose_name(job, path, &is_there);
    /* A link keeps the old name too until the new file takes it, but some disks have no links. */
    if (!is_there && link(path, name) != 0 && rename(path, name) != 0)
        return FAIL_FILE(job, NOWHERE, "write the backup", name, errno);
    job_note(job, NOWHERE, text_format(job, "the earlier %s is kept as %s", path, name));
    return true;
}
