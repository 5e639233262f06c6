#include "emit/emit.h"

#include "base/names.h"
#include "base/text.h"

static const Format FORMATS[] = {{"pdf", "pdf", emit_pdf, NULL},
                                 {"tex", "tex", emit_latex, NULL},
                                 {"xlsx", "xlsx", emit_xlsx, NULL},
                                 {"csv", "csv", NULL, emit_csv},
                                 {"text", "txt", NULL, emit_text}};

bool edition_document(Edition *edition, const Document **document)
{
    bool built = edition->document;
    if (!built)
        edition->document = NEW(edition->job, Document, 1);
    *document = edition->document;
    return built || document_build(edition->job, edition->book, edition->extras, edition->document);
}

bool format_find(Job *job, Place place, const char *name, const char *allowed,
                 const Format **format)
{
    Names names = text_split(job, allowed, ',');
    name = same_name(name, "latex") ? "tex" : name;
    for (*format = FORMATS; *format < FORMATS + COUNT(FORMATS); ++*format)
        if ((same_name(name, (*format)->name) || same_name(name, (*format)->extension)) &&
            names_find(names, (*format)->name) >= 0)
            return true;
    return FAIL_UNKNOWN(job, place, "format", name, names);
}

static bool write_one(Edition *edition, Outputs *outputs, const Format *format, const Table *table,
                      const char *path)
{
    Sink *sink;
    const Document *document;
    /* The fonts are inputs too, and must be known before any output is opened. */
    if ((format->book == emit_pdf || (format->book == emit_latex && !edition->fragment)) &&
        !edition_document(edition, &document))
        return false;
    if (!outputs_open(outputs, path, &sink))
        return false;
    bool written = format->book ? format->book(edition, sink) : format->table(edition, table, sink);
    return (written || sink->error) && sink_close(edition->job, sink);
}

bool edition_write_file(Edition *edition, Outputs *outputs, const Format *format, const char *path)
{
    return write_one(edition, outputs, format,
                     format->book ? NULL : edition->book->parts.at[0].table, path) &&
           outputs_commit(outputs);
}

bool edition_write_folder(Edition *edition, Outputs *outputs, const char *formats,
                          const char *folder)
{
    Job *job = edition->job;
    const Book *book = edition->book;
    Names names = text_split(job, or_else(formats, "pdf,tex,csv"), ',');
    bool wanted[COUNT(FORMATS)] = {false};
    for (int i = 0; i < names.count || !i; i++) {
        const Format *format;
        if (!format_find(job, (Place){"-f", 0}, names.count ? names.at[i] : "",
                         "pdf, tex, csv, xlsx, text", &format))
            return false;
        wanted[format - FORMATS] = true;
    }
    if (!outputs_make_folder(outputs, folder))
        return false;
    const char *stem =
        text_format(job, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", book->name);
    for (const Format *format = FORMATS; format < FORMATS + COUNT(FORMATS); format++) {
        if (wanted[format - FORMATS] && format->book &&
            !write_one(edition, outputs, format, NULL,
                       text_format(job, "%s.%s", stem, format->extension)))
            return false;
        for (int i = 0; wanted[format - FORMATS] && format->table && i < book->parts.count; i++) {
            const Table *table = book->parts.at[i].table;
            if (table &&
                !write_one(edition, outputs, format, table,
                           text_format(job, "%s-%s.%s", stem, table->id, format->extension)))
                return false;
        }
    }
    return outputs_commit(outputs);
}
