#include "system/files.h"

#include "base/decode.h"
#include "base/names.h"
#include "base/text.h"
#include "config.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char STANDARD_INPUT[] = "standard input";

static const char *cure_for(int code)
{
    switch (code) {
    case ENOSPC:
    case EDQUOT:
        return "free some space, or write elsewhere with -o";
    case EFBIG:
        return "raise the limit on file size (ulimit -f), or use a coarser grid";
    case EACCES:
    case EPERM:
    case EROFS:
        return "check its permissions, or choose another place";
    case EISDIR:
        return "name a file, not a folder";
    default:
        return "check the name and its folder";
    }
}

void job_record_errno(Job *job, Place place, const char *verb, const char *path, int code)
{
    char reason[128] = "unknown error";
    (void)strerror_r(code, reason, sizeof reason);
    FAIL_SYSTEM(job, place, "cannot %s %s: %s; %s", verb, path, reason, cure_for(code));
}

/* "steamtab states log.csv > log.csv" has lost the file before the program starts. */
static bool check_not_emptied(Job *job, const char *path, const struct stat *input)
{
    struct stat output;
    bool emptied = S_ISREG(input->st_mode) && input->st_size == 0 &&
                   fstat(STDOUT_FILENO, &output) == 0 && output.st_ino == input->st_ino &&
                   output.st_dev == input->st_dev;
    return !emptied || FAIL(job, NOWHERE,
                            "%s is empty, because the shell's '>' has sent the output to the same "
                            "file; restore it from a copy, and name another file for the output",
                            path);
}

bool input_read_bytes(Job *job, Place cited, const char *path, size_t limit, size_t slack,
                      char **bytes, size_t *length)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL_FILE(job, cited, "read", path, errno);
    if (!check_not_emptied(job, path, &status))
        return false;
    size_t size = S_ISREG(status.st_mode) ? (size_t)status.st_size : limit;
    *length = size;
    if (size <= limit) {
        *bytes = NEW(job, char, size + slack + 2);
        FILE *file = fopen(path, "rb");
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
    ssize_t got = pread(fileno(file), bytes, length, (off_t)offset);
    return got < 0 ? 0 : (size_t)got;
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
        *file = fopen(path, "rb");
        if (!*file)
            return FAIL_FILE(job, NOWHERE, "read", path, errno);
        stream->name = path;
        stream->source = *file;
    }
    PUSH(job, job->inputs, stream->name);
    struct stat status;
    if (fstat(fileno(stream->source), &status) != 0)
        return true;
    if (S_ISREG(status.st_mode)) {
        stream->read_at = read_file_at;
        stream->size = (uint64_t)status.st_size;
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
    if (!strpbrk(name, "./") && !path_is_file(path))
        return FAIL_UNKNOWN(job, cited, what, name, template_names(job, folder));
    return inifile_read(job, cited, path, sections);
}

bool path_is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool path_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Beside the program first, so that an installation can be moved; then where it was installed;
 * then where the build found the system's fonts. */
Names font_folders(Job *job)
{
    Names folders = text_split(job, or_else(getenv("STEAMTAB_FONT_PATH"), ""), ':');
    char program[PATH_MAX] = "";
    if (readlink("/proc/self/exe", program, sizeof program - 1) > 0)
        PUSH(job, folders, path_beside(job, (Place){program, 1}, "../share/steamtab/fonts"));
    Names built = text_split(job, STEAMTAB_FONT_FOLDERS, ':');
    for (int i = 0; i < built.count; i++)
        PUSH(job, folders, built.at[i]);
    return folders;
}
