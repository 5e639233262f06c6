/* Read before each file of a library, so that it uses the temporary files of system/scratch.h. */
#ifndef STEAMTAB_OWN_FILES_H
#define STEAMTAB_OWN_FILES_H

#include <stdio.h>

FILE *scratch_tmpfile(void);
FILE *scratch_fopen(const char *name, const char *mode);

#define tmpfile scratch_tmpfile
#define fopen scratch_fopen

#endif
