/* A sheet of an XLSX workbook, as a stream of CSV. */
#ifndef STEAMTAB_READINGS_WORKBOOK_H
#define STEAMTAB_READINGS_WORKBOOK_H

#include "base/records.h"

/* Which sheet to read, and how. */
typedef struct {
    const char *name; /* or its number, from 1; NULL for the first that is not hidden */
    bool rounded;     /* numbers are taken as the sheet shows them, and not as it stores them */
} SheetChoice;

/* Takes the place of `*stream`, which is a zip archive. The new one is UTF-8 with commas, and its
 * line numbers are the sheet's rows. A merged cell stands in each cell that it covers. `*others`
 * receives the names of the other sheets that are not hidden. Fails if the archive is no workbook,
 * is damaged, or is beyond a limit, and if it has no such sheet. */
bool workbook_open(Job *job, SheetChoice choice, Stream *stream, Names *others);

#endif
