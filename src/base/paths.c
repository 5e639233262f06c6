#include "base/paths.h"

#include "base/letters.h"
#include "base/text.h"
#include "config.h"

#include <string.h>

bool path_separates(char c)
{
    return c && strchr(STEAMTAB_SEPARATORS, c);
}

static bool has_drive(const char *path)
{
    return path_separates('\\') && is_letter(path[0]) && path[1] == ':';
}

bool path_is_root(const char *path)
{
    if (has_drive(path))
        return !path[2];
    return path_separates('\\') && path_separates(path[0]) &&
           (!path[1] || (path_separates(path[1]) && !strpbrk(path + 2, STEAMTAB_SEPARATORS)));
}

const char *path_name(const char *path)
{
    const char *name = path + strlen(path), *first = has_drive(path) ? path + 2 : path;
    while (name > first && !path_separates(name[-1]))
        name--;
    return name;
}

const char *path_beside(Job *job, Place cited, const char *path)
{
    int folder = cited.line ? (int)(path_name(cited.file) - cited.file) : 0;
    if (!folder || path_separates(path[0]) || has_drive(path))
        return path;
    return text_format(job, "%.*s%s", folder, cited.file, path);
}

const char *path_stem(Job *job, const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return text_copy(job, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}
