/* The output formats. An emitter computes nothing: it writes the engine's cells and the layout's
 * pages. */
#ifndef STEAMTAB_EMIT_EMIT_H
#define STEAMTAB_EMIT_EMIT_H

#include "layout/document.h"
#include "system/output.h"

/* A book on its way out. Its pages are laid out once, by the first format that needs them. */
typedef struct {
    Job *job;
    const Book *book;
    Extras extras;
    bool fragment; /* LaTeX to \input, not a whole document */
    Document *document;
} Edition;

/* A format writes either a whole book or one table to a file. */
typedef struct {
    const char *name, *extension;
    bool (*book)(Edition *edition, Sink *sink);
    bool (*table)(Edition *edition, const Table *table, Sink *sink);
} Format;

bool emit_pdf(Edition *edition, Sink *sink);
bool emit_latex(Edition *edition, Sink *sink);
bool emit_xlsx(Edition *edition, Sink *sink);
bool emit_csv(Edition *edition, const Table *table, Sink *sink);
bool emit_text(Edition *edition, const Table *table, Sink *sink);

/* Running text for a terminal. */
const char *prose_as_text(const Prose *prose);

bool edition_document(Edition *edition, const Document **document);

/* `allowed` is a comma-separated list of names. */
bool format_find(Job *job, Place place, const char *name, const char *allowed,
                 const Format **format);

/* Writes the edition, or its first table, to one file (NULL for standard output). */
bool edition_write_file(Edition *edition, Outputs *outputs, const Format *format, const char *path);

/* Writes FOLDER/NAME.EXT, and FOLDER/NAME-ID.EXT for each table, in a list of formats. */
bool edition_write_folder(Edition *edition, Outputs *outputs, const char *formats,
                          const char *folder);

#endif
