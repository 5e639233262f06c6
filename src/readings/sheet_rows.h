/* The rows of one sheet of a workbook, written out as CSV while they are read. */
#ifndef STEAMTAB_READINGS_SHEET_ROWS_H
#define STEAMTAB_READINGS_SHEET_ROWS_H

#include "base/records.h"
#include "readings/workbook_parts.h"

/* Makes `*stream` give the sheet in the part `part`. `rounded` is as in CellReading. Damage that is
 * met later fails the job from within the stream. */
bool sheet_rows_open(Workbook *workbook, const char *part, const char *name, bool rounded,
                     Stream *stream);

#endif
