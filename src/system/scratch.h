/* The temporary files in which libxlsxwriter builds a workbook. They vanish however the run ends.
 */
#ifndef STEAMTAB_SYSTEM_SCRATCH_H
#define STEAMTAB_SYSTEM_SCRATCH_H

#include "base/job.h"

#include <stdio.h>

typedef struct {
    const char *name;   /* by which the library can open it */
    const char *folder; /* for the library's own files */
    int descriptor;
} Scratch;

/* The job closes it. NULL, with the reason on the job, if it cannot be made. */
Scratch *scratch_open(Job *job);

/* Of what the library has written there. The first returns how many bytes it got. */
size_t scratch_read(void *scratch, uint64_t offset, void *bytes, size_t length);
uint64_t scratch_size(const Scratch *scratch);

/* Trades a finished file of the library's for one that reads the same and holds no descriptor, if
 * the system has few of those. NULL on failure, and `file` is then still open. */
FILE *scratch_park(Job *job, FILE *file);

/* Where the system's own tmpfile() and fopen() will not do, the library is built to call these. */
FILE *scratch_tmpfile(void);
FILE *scratch_fopen(const char *name, const char *mode);

#endif
