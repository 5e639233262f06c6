/* What a workbook keeps outside its sheets: their names, its shared strings and its number formats.
 */
#ifndef STEAMTAB_READINGS_WORKBOOK_PARTS_H
#define STEAMTAB_READINGS_WORKBOOK_PARTS_H

#include "base/text.h"
#include "readings/cell_formats.h"
#include "readings/package.h"

typedef struct {
    const char *name;
    const char *part; /* its name in the package; NULL if it is a chart and no sheet of cells */
    bool hidden;
} SheetEntry;

typedef struct {
    Job *job;
    const char *path; /* for messages */
    Package *package;
    LIST(SheetEntry) sheets;
    bool from_1904;
    LIST(CellFormat) styles; /* by a cell's attribute s */
    /* The shared strings, one after another with a NUL after each; and where each begins. */
    void **strings, **offsets;
    size_t string_count;
} Workbook;

/* Fills in the rest of a workbook whose job, path and package are set. */
bool workbook_read_parts(Workbook *workbook);

/* The shared string of that index, with its _x000D_ escapes still in it; NULL if there is none. */
const char *workbook_string(const Workbook *workbook, size_t index);

/* Fails the job unless the part was read without fault. `limit` is the one that it was read with.
 */
bool workbook_check_part(const Workbook *workbook, const char *part, PartStatus status,
                         uint64_t limit);

#endif
