/* Reads a finished workbook back. When its temporary files run out of room, libxlsxwriter cuts a
 * sheet short and reports success. */
#ifndef STEAMTAB_EMIT_WORKBOOK_CHECK_H
#define STEAMTAB_EMIT_WORKBOOK_CHECK_H

#include "readings/package.h"

/* How many bytes of rows each sheet was given, in the order of the sheets. */
typedef LIST(uint64_t) SheetSizes;

/* Whether every part is well formed, and every sheet has just the bytes that it was given. */
bool workbook_is_whole(Job *job, Archive archive, SheetSizes sizes);

#endif
