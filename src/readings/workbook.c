#include "readings/workbook.h"

#include "base/letters.h"
#include "base/names.h"
#include "readings/sheet_rows.h"

#include <string.h>

/* An archive is read from its end, so one that comes down a pipe is first taken into memory. */
enum { LARGEST_PIPED = 256 << 20 };

static size_t read_memory_at(void *source, uint64_t offset, void *bytes, size_t length)
{
    memcpy(bytes, (const char *)source + offset, length);
    return length;
}

static bool archive_of(Job *job, Stream *stream, Archive *archive)
{
    *archive = (Archive){stream->read_at, stream->source, stream->size};
    if (stream->read_at)
        return true;
    const char *bytes;
    size_t length;
    if (!stream_read_all(job, stream, LARGEST_PIPED, &bytes, &length))
        return FAIL(job, ((Place){stream->name, 0}),
                    "a workbook from a pipe has a limit of 256 MB; name its file instead");
    *archive = (Archive){read_memory_at, (void *)bytes, length};
    return job->status == STEAMTAB_OK;
}

/* By its name, in any letter case, or else by its number. NULL if the job has failed. */
static const SheetEntry *choose_sheet(const Workbook *workbook, const char *wanted)
{
    Job *job = workbook->job;
    const SheetEntry *numbered = NULL;
    Names names = {0};
    for (int i = 0; i < workbook->sheets.count; i++) {
        const SheetEntry *sheet = &workbook->sheets.at[i];
        if (!sheet->part)
            continue;
        if (wanted ? strcmp(text_folded(job, sheet->name), text_folded(job, wanted)) == 0
                   : !sheet->hidden)
            return sheet;
        if (wanted && strcmp(wanted, text_format(job, "%d", i + 1)) == 0)
            numbered = sheet;
        PUSH(job, names, sheet->name);
    }
    if (numbered)
        return numbered;
    if (wanted && names.count)
        names_reject(job, (Place){"--sheet", 0}, "sheet", wanted, names);
    else
        FAIL(job, ((Place){workbook->path, 0}),
             "the workbook shows no sheet of cells; name a hidden one with --sheet, or check the "
             "file");
    return NULL;
}

bool workbook_open(Job *job, SheetChoice choice, Stream *stream, Names *others)
{
    Archive archive;
    Workbook *workbook = NEW(job, Workbook, 1);
    if (!archive_of(job, stream, &archive))
        return false;
    *workbook = (Workbook){.job = job, .path = stream->name, .package = package_open(job, archive)};
    if (!workbook->package)
        return FAIL(job, ((Place){stream->name, 0}),
                    "the workbook is cut short or damaged; copy it again, or save it anew");
    const SheetEntry *sheet =
        workbook_read_parts(workbook) ? choose_sheet(workbook, choice.name) : NULL;
    if (!sheet)
        return false;
    for (int i = 0; i < workbook->sheets.count; i++) {
        const SheetEntry *other = &workbook->sheets.at[i];
        if (other != sheet && other->part && !other->hidden)
            PUSH(job, *others, other->name);
    }
    const char *name = text_format(job, "%s[%.100s]", stream->name, sheet->name);
    return sheet_rows_open(workbook, sheet->part, name, choice.rounded, stream);
}
