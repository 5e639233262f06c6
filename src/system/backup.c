#include "system/backup.h"

#include "base/text.h"
#include "system/drafts.h"
#include "system/files.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

/* A file that cannot be read differs from every other. */
static bool have_same_bytes(const char *first, const char *second)
{
    FILE *a = disk_open(first), *b = disk_open(second);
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
    FileFacts facts;
    for (int number = 2;; number++) {
        *is_there = draft_name_is_taken(name);
        if (!*is_there ||
            (disk_facts(name, &facts) && facts.kind == REGULAR_FILE &&
             strcmp(draft_past_links(job, name), name) == 0 && have_same_bytes(path, name)))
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
    if (!is_there && !draft_keep_old(path, name))
        return FAIL_FILE(job, NOWHERE, "write the backup", name, errno);
    job_note(job, NOWHERE, text_format(job, "the earlier %s is kept as %s", path, name));
    return true;
}
