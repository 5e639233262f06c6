/* The registry of formats, and the writing of an edition in them. */
#ifndef STEAMTAB_EMIT_FORMATS_H
#define STEAMTAB_EMIT_FORMATS_H

#include "emit/format.h"

/* Those that have any of these uses, such as FOR_TABLES. */
Names format_names(Job *job, int use);

/* Fails on a format that this build is without. */
bool format_check_built(Job *job, const char *name);

/* By its name, extension or alias; or NULL. */
const Format *format_find(const char *name);

/* The book with its words, and no extras. */
Edition edition_of(Job *job, const Book *book);

/* Writes the edition, or its first table, to one file (NULL for standard output). */
bool edition_write_file(Edition edition, Outputs *outputs, const Format *format, const char *path);

/* The edition's book is the one that log_describe() has made. */
bool edition_write_log(Edition edition, Outputs *outputs, const Format *format, Log *log,
                       const char *path);

/* Writes FOLDER/NAME.EXT, and FOLDER/NAME-ID.EXT for each table, in a list of formats; NULL for the
 * usual ones. */
bool edition_write_folder(Edition edition, Outputs *outputs, const char *formats,
                          const char *folder);

#endif
