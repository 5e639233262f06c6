/* The names of files, as text. */
#ifndef STEAMTAB_BASE_PATHS_H
#define STEAMTAB_BASE_PATHS_H

#include "base/job.h"

/* Whether the character stands between a folder and what is in it. */
bool path_separates(char c);

/* Whether it is only a drive or a server, as C: and \\server are on Windows. */
bool path_is_root(const char *path);

/* The last part of a path. */
const char *path_name(const char *path);

/* `path` as seen from the folder of the file in which it is written. */
const char *path_beside(Job *job, Place cited, const char *path);

/* The file's name without its folder and its extension. */
const char *path_stem(Job *job, const char *path);

#endif
