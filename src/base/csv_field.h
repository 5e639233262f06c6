/* A user's words as one field of a CSV file that we write. */
#ifndef STEAMTAB_BASE_CSV_FIELD_H
#define STEAMTAB_BASE_CSV_FIELD_H

#include "base/job.h"

/* Quoted where it needs to be, and with an apostrophe before what a spreadsheet would take for a
 * formula. */
const char *csv_field(Job *job, char separator, const char *text);

#endif
