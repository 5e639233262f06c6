#include "system/files.h"

#include "base/decode.h"
#include "base/names.h"
#include "base/text.h"
#include "config.h"
#include "system/disk.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

const char STANDARD_INPUT[] = "standard input";

bool is_for_lack_of_room(int code)
{
#ifdef EDQUOT
    if (code == EDQUOT)
        return true;
#endif
    return code == ENOSPC || code == EFBIG;
}

static const char *cure_for(int code)
{
    switch (code != EFBIG && is_for_lack_of_room(code) ? ENOSPC : code) {
    case ENOSPC:
        return "free some space, or write elsewhere with -o";
    case EFBIG:
        return "raise the limit on file size (ulimit -f), or use a coarser grid";
    case EACCES:
    case EPERM:
    case EROFS:
        return "check its permissions, or choose another place";
    case EBUSY:
        return "close it there and try again, or choose another name; no file has been changed";
    case EISDIR:
        return "name a file, not a folder";
    default:
        return "check the name and its folder";
    }
}

void job_record_errno(Job *job, Place place, const char *verb, const char *path, int code)
{
    FAIL_SYSTEM(job, place, "cannot %s %s: %s; %s", verb, path, disk_reason(job, code),
                cure_for(code));
}

/* "steamtab states log.csv > log.csv" has lost the file before the program starts. */
static bool check_not_emptied(Job *job, const char *path, const FileFacts *input)
{
    FileFacts output;
    bool emptied = input->kind == REGULAR_FILE && input->size == 0 &&
                   disk_facts_of(OUTPUT_DESCRIPTOR, &output) && same_file(&output, input);
    return !emptied || FAIL(job, NOWHERE,
                            "%s is empty, because the shell's '>' has sent the output to the same "
                            "file; restore it from a copy, and name another file for the output",
                            path);
}

bool input_read_bytes(Job *job, Place cited, const char *path, size_t limit, size_t slack,
                      char **bytes, size_t *length)
{
    FileFacts status;
    if (!disk_facts(path, &status))
        return FAIL_FILE(job, cited, "read", path, errno);
    if (!check_not_emptied(job, path, &status))
        return false;
    size_t size = status.kind != REGULAR_FILE ? limit
                  : status.size > limit       ? limit + 1
                                              : (size_t)status.size;
    *length = size;
    if (size <= limit) {
        *bytes = NEW(job, char, size + slack + 2);
        FILE *file = disk_open(path);
        if (!file)
            return FAIL_FILE(job, cited, "read", path, errno);
        *length = fread(*bytes, 1, size + 1, file);
        int code = ferror(file) ? errno : 0;
        (void)fclose(file);
        if (code)
            return FAIL_FILE(job, cited, "read", path, code);
    }
    if (size > limit || *length > limit)
        return FAIL(job, cited,
                    "%s is larger than the limit of %zu MB; check that it is the file you meant",
                    path, limit >> 20);
    PUSH(job, job->inputs, path);
    return true;
}

static size_t read_file(Job *job, Stream *stream, char *bytes, size_t room)
{
    size_t length = fread(bytes, 1, room, stream->source);
    if (ferror(stream->source))
        FAIL_FILE(job, NOWHERE, "read", stream->name, errno);
    return length;
}

static size_t read_file_at(void *file, uint64_t offset, void *bytes, size_t length)
{
    return disk_read_at(fileno(file), offset, bytes, length);
}

static void close_file(void *file)
{
    if (*(FILE **)file)
        (void)fclose(*(FILE **)file);
}

bool input_open(Job *job, const char *path, Stream *stream)
{
    *stream = (Stream){.name = STANDARD_INPUT, .read = read_file, .source = stdin};
    if (strcmp(path, "-") != 0) {
        FILE **file = (FILE **)job_allocate(job, sizeof(void *));
        job_defer(job, close_file, (void *)file);
        *file = disk_open(path);
        if (!*file)
            return FAIL_FILE(job, NOWHERE, "read", path, errno);
        stream->name = path;
        stream->source = *file;
    }
    PUSH(job, job->inputs, stream->name);
    FileFacts status;
    if (!disk_facts_of(fileno(stream->source), &status))
        return true;
    if (status.kind == REGULAR_FILE) {
        stream->read_at = read_file_at;
        stream->size = status.size;
    }
    return check_not_emptied(job, stream->name, &status);
}

bool input_read(Job *job, Place cited, const char *path, const char **text)
{
    char *bytes;
    size_t length;
    return input_read_bytes(job, cited, path, LARGEST_INPUT, 0, &bytes, &length) &&
           text_decode(job, path, bytes, length, text);
}

bool inifile_read(Job *job, Place cited, const char *path, Sections *sections)
{
    const char *text;
    return input_read(job, cited, path, &text) && inifile_parse(job, path, text, sections);
}

bool inifile_load(Job *job, Place cited, const char *folder, const char *what, const char *name,
                  Sections *sections)
{
    const Template *built_in = template_find(folder, name);
    if (built_in)
        return inifile_built_in(job, built_in, sections);
    const char *path = path_beside(job, cited, name);
    if (!strpbrk(name, "." STEAMTAB_SEPARATORS) && !path_is_file(path))
        return FAIL_UNKNOWN(job, cited, what, name, template_names(job, folder));
    return inifile_read(job, cited, path, sections);
}

bool path_is_file(const char *path)
{
    FileFacts facts;
    return disk_facts(path, &facts) && facts.kind != FOLDER;
}

bool path_is_folder(const char *path)
{
    FileFacts facts;
    return disk_facts(path, &facts) && facts.kind == FOLDER;
}

/* Beside the program first, so that an installation can be moved; then where it was installed;
 * then where the build found the system's fonts. */
Names font_folders(Job *job)
{
    Names folders = disk_folders_in(job, "STEAMTAB_FONT_PATH");
    const char *own = disk_own_fonts(job);
    if (own)
        PUSH(job, folders, own);
    Names built = text_split(job, STEAMTAB_FONT_FOLDERS, ':');
    for (int i = 0; i < built.count; i++)
        PUSH(job, folders, built.at[i]);
    return folders;
}
