/* A table whose columns are aligned with spaces, as one pasted from a PDF is. */
#ifndef STEAMTAB_READINGS_ALIGNED_H
#define STEAMTAB_READINGS_ALIGNED_H

#include "base/job.h"

/* The same text, line for line, with tabs between its fields; NULL if it has no rows of figures. A
 * row with fewer fields than most is placed by where they stand. If the columns do not line up,
 * such a row gets one field too many instead, so that it is not read. */
const char *aligned_with_tabs(Job *job, const char *text);

#endif
