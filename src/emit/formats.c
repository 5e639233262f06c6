#include "emit/formats.h"

#include "base/letters.h"
#include "base/names.h"
#include "config.h"
#include "content/notes.h"
#include "engine/matrix.h"
#include "layout/compose.h"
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

bool format_check_built(Job *job, const char *name)
{
    return names_find(text_split(job, STEAMTAB_ABSENT_FORMATS, ','), name) < 0 ||
           FAIL(job, NOWHERE,
                "the web page cannot write %s, since its library has no WebAssembly build; run the "
                "same command in the installed program",
                text_upper(job, name));
}

Edition edition_of(Job *job, const Book *book)
{
    return (Edition){
        .job = job, .book = book, .words = words_open(job, &book->language, book->decimal_comma)};
}

/* The pages are laid out once, and before any output is opened, since their fonts are inputs. */
static bool compose(Edition *edition, const Format *format)
{
    if (!format->paged || edition->fragment || edition->document)
        return true;
    Document *document = NEW(edition->job, Document, 1);
    edition->document = document;
    return document_compose(edition->words, edition->book, edition->extras, document);
}

/* Standard error is told of doubtful rows where no file has room to say so, and where the user's
 * own grid has gone beyond a standard. */
static void pass_on_conjecture(const Edition *edition, bool bare)
{
    Job *job = edition->job;
    for (int i = 0; i < edition->book->parts.count; i++) {
        const Table *table = edition->book->parts.at[i].table;
        if (!table)
            continue;
        const Model *model = table->conditions.model;
        bool marked = !bare || columns_find(table->columns, "basis"),
             beyond = model->traits.conjecture_above > model->line.high &&
                      !place_is_built_in(table->part->place);
        const char *note =
            !marked || beyond ? conjecture_note(edition->words->english, table) : NULL;
        if (note)
            PUSH(job, job->notes,
                 text_format(
                     job, "%s%s%s",
                     edition->book->lone ? "" : text_format(job, "table %s: ", table->part->id),
                     note,
                     marked ? ""
                     : columns_find(columns_of(job, table->kind->columns, table->conditions.units),
                                    "basis")
                         ? " The column 'basis' marks those rows."
                         : " Any other format marks those rows."));
    }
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
    int count = edition->document->pages.count;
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

bool edition_write_file(Edition edition, Outputs *outputs, const Format *format, const char *path)
{
    Job *job = edition.job;
    const Table *table = format->book ? NULL : edition.book->parts.at[0].table;
    if (table && format->matrices && table->matrices & (table->matrices - 1))
        return FAIL(job,
                    settings_entry(&edition.book->settings, table->part->section, "layout")->place,
                    "a matrix holds one property, and the table has several; name one, as in "
                    "--columns h, or write XLSX, which has a sheet for each");
    pass_on_conjecture(&edition, format->bare);
    if (!format->matrices && edition.book->parts.count && edition.book->parts.at[0].table &&
        edition.book->parts.at[0].table->matrices)
        job_note(job, NOWHERE,
                 text_format(job, "the layout is of CSV and XLSX, and does not change %s",
                             format->name));
    const char *ending = text_format(job, ".%s", format->extension),
               *stem = path && text_ends(path, ending)
                           ? text_copy(job, path, strlen(path) - strlen(ending))
                           : NULL;
    if (format->page)
        return compose(&edition, format) && write_pages(&edition, outputs, format, stem, path) &&
               outputs_commit(outputs);
    return compose(&edition, format) && write_one(&edition, outputs, format, table, path) &&
           outputs_commit(outputs);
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

static bool write_table(const Edition *edition, Outputs *outputs, const Format *format, Table table,
                        const char *stem)
{
    Job *job = edition->job;
    uint64_t matrices = format->matrices ? table.matrices : 0;
    if (!(matrices & (matrices - 1)))
        return write_one(edition, outputs, format, &table,
                         text_format(job, "%s.%s", stem, format->extension));
    for (int i = 0; i < table.columns.count; i++) {
        table.matrices = matrices & UINT64_C(1) << i;
        if (table.matrices &&
            !write_one(
                edition, outputs, format, &table,
                text_format(job, "%s-%s.%s", stem, matrix_name(job, &table, i), format->extension)))
            return false;
    }
    return true;
}

static bool write_all(const Edition *edition, Outputs *outputs, const Format *format,
                      const char *stem)
{
    Job *job = edition->job;
    if (format->page)
        return write_pages(edition, outputs, format, stem, NULL);
    if (format->book)
        return write_one(edition, outputs, format, NULL,
                         text_format(job, "%s.%s", stem, format->extension));
    for (int i = 0; i < edition->book->parts.count; i++) {
        const Part *part = &edition->book->parts.at[i];
        if (part->table && !write_table(edition, outputs, format, *part->table,
                                        text_format(job, "%s-%s", stem, part->id)))
            return false;
    }
    return true;
}

static bool choose_formats(Job *job, const char *list, Names *chosen)
{
    Names names = list ? text_split(job, list, ',') : format_names(job, BY_DEFAULT);
    for (int i = 0; i < names.count || !i; i++) {
        const char *name = names.count ? names.at[i] : "";
        const Format *format = format_find(name);
        if (!format_check_built(job, name))
            return false;
        if (!format || !(format->uses & FOR_TABLES))
            return FAIL_UNKNOWN(job, ((Place){"-f", 0}), "format", name,
                                format_names(job, FOR_TABLES));
        names_add(job, chosen, format->name);
    }
    return true;
}

bool edition_write_folder(Edition edition, Outputs *outputs, const char *formats,
                          const char *folder)
{
    Job *job = edition.job;
    const char *stem =
        text_format(job, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", edition.book->name);
    const char *dot = strrchr(or_else(strrchr(folder, '/'), folder), '.');
    const Format *named = dot ? format_find(dot + 1) : NULL;
    if (named)
        job_note(job, (Place){"-o", 0},
                 text_format(job,
                             "'%s' is read as a folder, since a book may be several files; for "
                             "./%s%s.%s alone, write -o . -f %s",
                             folder, edition.book->name, named->book ? "" : "-ID", named->extension,
                             named->name));
    Names chosen = {0};
    bool good = choose_formats(job, formats, &chosen), bare = true;
    for (int i = 0; good && i < chosen.count; i++) {
        good = compose(&edition, format_find(chosen.at[i]));
        bare = bare && format_find(chosen.at[i])->bare;
    }
    good = good && outputs_make_folder(outputs, folder);
    for (int i = 0; good && i < chosen.count; i++)
        good = write_all(&edition, outputs, format_find(chosen.at[i]), stem);
    if (good)
        pass_on_conjecture(&edition, bare);
    return good && outputs_commit(outputs);
}
