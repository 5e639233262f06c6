#include "base/input.h"

#include "base/names.h"
#include "base/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

bool input_read_bytes(Job *job, Place cited, const char *path, size_t limit, char **bytes,
                      size_t *length)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL_FILE(job, cited, "read", path, errno);
    size_t size = S_ISREG(status.st_mode) ? (size_t)status.st_size : limit;
    *length = size;
    if (size <= limit) {
        *bytes = NEW(job, char, size + 2);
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

/* These files begin with an ASCII character or a byte-order mark, so their zeros give them away. */
static const char *wide_encoding(const unsigned char *bytes, size_t length)
{
    if (length < 2)
        return NULL;
    bool little = (bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] && !bytes[1]);
    if (length >= 4 && little && !bytes[2] && !bytes[3])
        return "UTF-32LE";
    if (length >= 4 && !bytes[0] && !bytes[1] && bytes[3])
        return "UTF-32BE";
    if (little)
        return "UTF-16LE";
    return (bytes[0] == 0xFE && bytes[1] == 0xFF) || (!bytes[0] && bytes[1]) ? "UTF-16BE" : NULL;
}

static bool convert(Job *job, const char *encoding, const char **bytes, size_t *length)
{
    size_t room = 3 * *length + 1;
    char *start = NEW(job, char, room + 1), *out = start, *in = (char *)*bytes;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    size_t result = iconv(converter, &in, length, &out, &room);
    iconv_close(converter);
    *bytes = start;
    *length = (size_t)(out - start);
    return result != (size_t)-1;
}

bool input_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text)
{
    const char *encoding = wide_encoding((const unsigned char *)bytes, length);
    if (!encoding && !text_is_valid(bytes, length)) {
        encoding = text_starts(bytes, "\xEF\xBB\xBF") ? "UTF-8" : "WINDOWS-1252";
        if (strcmp(encoding, "UTF-8") != 0)
            PUSH(job, job->notes,
                 text_format(job, "%s is not UTF-8, and was read as Windows-1252", path));
    }
    if (encoding && !convert(job, encoding, &bytes, &length))
        return FAIL(job, ((Place){path, 0}), "this is not valid %s text; save it as UTF-8",
                    encoding);
    Buffer clean = {.job = job};
    Place place = {path, 1};
    for (const char *at = bytes, *end = bytes + length; at < end;) {
        uint32_t code = text_next_composed(&at);
        if (code == '\r') {
            at += text_starts(at, "\r\n"); /* a CRLF file converted twice */
            at += *at == '\n';
            code = '\n';
        }
        if (code == 0xFEFF || (code == 0x1A && at == end))
            continue;
        if (code < ' ' && code != '\n' && code != '\t')
            return FAIL(job, place, "control character U+%04X; this must be a plain text file",
                        code);
        place.line += code == '\n';
        buffer_code(&clean, code);
    }
    *text = buffer_text(&clean);
    return true;
}

bool input_read(Job *job, Place cited, const char *path, const char **text)
{
    char *bytes;
    size_t length;
    return input_read_bytes(job, cited, path, LARGEST_INPUT, &bytes, &length) &&
           input_decode(job, path, bytes, length, text);
}

const char *path_beside(Job *job, Place cited, const char *path)
{
    const char *slash = cited.line ? strrchr(cited.file, '/') : NULL;
    if (!slash || path[0] == '/')
        return path;
    return text_format(job, "%.*s/%s", (int)(slash - cited.file), cited.file, path);
}

const char *path_stem(Job *job, const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    return text_copy(job, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

bool path_is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool looks_like_path(const char *name)
{
    return strpbrk(name, "./") || path_is_file(name);
}

const Template *template_find(const char *folder, const char *name)
{
    for (const Template *entry = TEMPLATES; entry->folder; entry++)
        if (strcmp(entry->folder, folder) == 0 && same_name(entry->name, name))
            return entry;
    return NULL;
}

Names template_names(Job *job, const char *folder)
{
    Names names = {0};
    for (const Template *entry = TEMPLATES; entry->folder; entry++)
        if (strcmp(entry->folder, folder) == 0)
            PUSH(job, names, entry->name);
    return names;
}

static const char BUILT_IN[] = " (built in)";

const char *template_label(Job *job, const Template *file)
{
    return text_format(job, "%s%s", file->name, BUILT_IN);
}

bool place_is_built_in(Place place)
{
    return place.file && text_ends(place.file, BUILT_IN);
}
