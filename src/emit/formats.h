/* The registry of formats, and the writing of an edition in them. */
#ifndef STEAMTAB_EMIT_FORMATS_H
#define STEAMTAB_EMIT_FORMATS_H

#include "emit/format.h"

/* Those that have any of these uses, such as FOR_TABLES. */
Names format_names(Job *job, int use);

/* By its name, extension or alias; or NULL. */
const Format *format_find(const char *name);

/* The book with its words, and no extras. */
Edition edition_of(Job *job, const Book *book);

/* Writes the edition, or its first table, to one file (NULL for standard output). */
bool edition_write_file(Edition edition, Outputs *outputs, const Format *format, const char *path);

/* The edition's book is the one that log_describe() has made. */
bool edition_write_log(Edition edition, Outputs *outputs, const Format *format, Log *log,
                       const char *path);

/* The three steps of writing, for a caller with several files. This one lays out the pages, once,
 * if the format needs them. Call it before any output is opened, since their fonts are inputs. */
bool edition_compose(Edition *edition, const Format *format);

/* Writes the book, or `table` if the format has a file to each, but does not commit it. A format of
 * pages writes NAME-1.EXT and so on for the path NAME.EXT. */
bool edition_draft(const Edition *edition, Outputs *outputs, const Format *format,
                   const Table *table, const char *path);

/* Tells standard error of doubtful rows: of all if the files are `bare` and cannot mark them, and
 * else only where the user's own grid goes beyond a standard. */
void edition_tell_doubts(const Edition *edition, bool bare);

#endif
