/* Keeping a file that is about to be replaced. */
#ifndef STEAMTAB_SYSTEM_BACKUP_H
#define STEAMTAB_SYSTEM_BACKUP_H

#include "base/job.h"

/* Gives the file `path` a second name beside it, and notes that on the job. It does nothing if
 * there is no such file, or if `replacement` has the same bytes. An earlier backup is never
 * overwritten. Fails if no backup can be made. */
bool backup_make(Job *job, const char *path, const char *replacement);

#endif
