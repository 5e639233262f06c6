#include "emit/formats.h"

#include "base/letters.h"
#include "base/names.h"
#include "config.h"
#include "content/notes.h"
#include "layout/compose.h"
#include "layout/sides.h"

#include <string.h>

#define DECLARE(NAME) extern const Format NAME##_FORMAT;
#define ADDRESS(NAME) &NAME##_FORMAT,
EACH_FORMAT(DECLARE)
static const Format *const FORMATS[] = {EACH_FORMAT(ADDRESS) NULL};

Names format_names(Job *job, int use)
{
    Names names = {0};
    for (int i = 0; FORMATS[i]; i++)
        if (FORMATS[i]->uses & use)
            PUSH(job, names, FORMATS[i]->name);
    return names;
}

const Format *format_find(const char *name)
{
    for (int i = 0; FORMATS[i]; i++)
        if (same_name(name, FORMATS[i]->name) || same_name(name, FORMATS[i]->extension) ||
            (FORMATS[i]->alias && same_name(name, FORMATS[i]->alias)))
            return FORMATS[i];
    return NULL;
}

Edition edition_of(Job *job, const Book *book)
{
    return (Edition){
        .job = job, .book = book, .words = words_open(job, &book->language, book->decimal_comma)};
}

bool edition_compose(Edition *edition, const Format *format)
{
    if (!format->paged || edition->fragment || edition->document)
        return true;
    Document *document = NEW(edition->job, Document, 1);
    edition->document = document;
    return document_compose(edition->words, edition->book, edition->extras, document);
}

static void tell_doubts_of(const Edition *edition, const Table *table, bool bare)
{
    Job *job = edition->job;
    const Model *model = table->conditions.model;
    bool marked = !bare || columns_find(table->columns, "basis");
    bool beyond_standard =
        model->traits.conjecture_above > model->line.high && !place_is_built_in(table->part->place);
    const char *note =
        !marked || beyond_standard ? conjecture_note(edition->words->english, table) : NULL;
    if (!note)
        return;
    if (!marked) {
        Columns offered = columns_of(job, table->kind->columns, table->conditions.units);
        note =
            text_format(job, "%s %s marks those rows.", note,
                        columns_find(offered, "basis") ? "The column 'basis'" : "Any other format");
    }
    if (!edition->book->lone)
        note = text_format(job, "table %s: %s", table->part->id, note);
    PUSH(job, job->notes, note);
}

void edition_tell_doubts(const Edition *edition, bool bare)
{
    for (int i = 0; i < edition->book->parts.count; i++)
        if (edition->book->parts.at[i].table)
            tell_doubts_of(edition, edition->book->parts.at[i].table, bare);
}

static bool write_one(const Edition *edition, Outputs *outputs, const Format *format,
                      const Table *table, const char *path)
{
    Sink *sink;
    if (!outputs_open(outputs, path, &sink))
        return false;
    bool written = format->book ? format->book(edition, sink) : format->table(edition, table, sink);
    return (written || sink->error) && sink_close(edition->job, sink);
}

/* To STEM-1.EXT and so on; but a lone page goes to `path` itself, if that may be. */
static bool write_pages(const Edition *edition, Outputs *outputs, const Format *format,
                        const char *stem, const char *path)
{
    enum { MOST_PAGE_FILES = 500 };
    Job *job = edition->job;
    int count = sides_count(edition->document);
    bool single = count == 1 && edition->book->lone;
    if (count > MOST_PAGE_FILES || (!single && !stem))
        return FAIL(job, NOWHERE,
                    "there are %d pages, and %s has a file for each, up to a limit of 500; %s",
                    count, format->name,
                    count > MOST_PAGE_FILES
                        ? "use larger steps"
                        : text_format(job, "name the files with -o NAME.%s", format->extension));
    if (!single && edition->book->lone)
        job_note(job, NOWHERE,
                 text_format(job, "the %d pages are in a file each, from %s-%0*d.%s", count, stem,
                             (int)strlen(text_format(job, "%d", count)), 1, format->extension));
    for (int i = 0; i < count; i++) {
        Sink *sink;
        job_progress(job, "pages", (double)i / count);
        const char *name = single ? path
                                  : text_format(job, "%s-%0*d.%s", stem,
                                                (int)strlen(text_format(job, "%d", count)), i + 1,
                                                format->extension);
        if (!outputs_open(outputs, name, &sink) ||
            !(format->page(edition, i, sink) || sink->error) || !sink_close(job, sink))
            return false;
    }
    return true;
}

bool edition_draft(const Edition *edition, Outputs *outputs, const Format *format,
                   const Table *table, const char *path)
{
    if (!format->page)
        return write_one(edition, outputs, format, table, path);
    const char *ending = text_format(edition->job, ".%s", format->extension), *stem = NULL;
    if (path && text_ends(path, ending))
        stem = text_copy(edition->job, path, strlen(path) - strlen(ending));
    return write_pages(edition, outputs, format, stem, path);
}

bool edition_write_file(Edition edition, Outputs *outputs, const Format *format, const char *path)
{
    Job *job = edition.job;
    const Table *table = format->book ? NULL : edition.book->parts.at[0].table;
    if (table && format->matrices && table->matrices & (table->matrices - 1))
        return FAIL(job,
                    settings_entry(&edition.book->settings, table->part->section, "layout")->place,
                    "a matrix holds one property, and the table has several; name one, as in "
                    "--columns h, or write XLSX, which has a sheet for each");
    edition_tell_doubts(&edition, format->bare);
    if (!format->matrices && edition.book->parts.count && edition.book->parts.at[0].table &&
        edition.book->parts.at[0].table->matrices)
        job_note(job, NOWHERE,
                 text_format(job, "the layout is of CSV and XLSX, and does not change %s",
                             format->name));
    return edition_compose(&edition, format) &&
           edition_draft(&edition, outputs, format, table, path) && outputs_commit(outputs);
}

bool edition_write_log(Edition edition, Outputs *outputs, const Format *format, Log *log,
                       const char *path)
{
    Sink *sink;
    if (!format->log) {
        Sheet *sheet = NEW(edition.job, Sheet, 1);
        edition.extras.sheets = sheet;
        return log_sheet(edition.words, log, edition.book, sheet) &&
               edition_write_file(edition, outputs, format, path);
    }
    return outputs_open(outputs, path, &sink) &&
           (format->log(&edition, log, sink) || sink->error) && sink_close(edition.job, sink) &&
           outputs_commit(outputs);
}
