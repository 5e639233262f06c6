#include "base/paths.h"

#include "base/text.h"

#include <string.h>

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
