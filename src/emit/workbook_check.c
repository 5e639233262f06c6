#include "emit/workbook_check.h"

#include "base/text.h"

#include <string.h>

/* Where a sheet's rows begin and end. A part that is no sheet leaves both at zero. */
typedef struct {
    Package *package;
    uint64_t first, end;
} RowSpan;

static void on_start(void *context, const char *name, const char **attributes)
{
    (void)attributes;
    RowSpan *span = context;
    if (strcmp(name, "sheetData") == 0)
        span->first = package_tag_end(span->package);
}

static void on_end(void *context, const char *name)
{
    RowSpan *span = context;
    if (strcmp(name, "sheetData") == 0)
        span->end = package_tag_start(span->package);
}

bool workbook_is_whole(Job *job, Archive archive, SheetSizes sizes)
{
    Package *package = package_open(job, archive);
    Names parts = package ? package_parts(package) : (Names){0};
    int sheets = 0;
    for (int i = 0; i < parts.count; i++) {
        RowSpan span = {package, 0, 0};
        XmlHandlers handlers = {.start = on_start, .end = on_end, .context = &span};
        if (package_read(package, parts.at[i], UINT64_MAX, handlers) != PART_ENDED)
            return false;
        if (!text_starts(parts.at[i], "xl/worksheets/sheet"))
            continue;
        if (sheets == sizes.count || span.end - span.first != sizes.at[sheets])
            return false;
        sheets++;
    }
    return parts.count && sheets == sizes.count;
}
