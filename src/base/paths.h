/* The names of files, as text. */
#ifndef STEAMTAB_BASE_PATHS_H
#define STEAMTAB_BASE_PATHS_H

#include "base/job.h"

/* `path` as seen from the folder of the file in which it is written. */
const char *path_beside(Job *job, Place cited, const char *path);

/* The file's name without its folder and its extension. */
const char *path_stem(Job *job, const char *path);

#endif
