/* A book as the files of one folder. */
#ifndef STEAMTAB_EMIT_FOLDER_H
#define STEAMTAB_EMIT_FOLDER_H

#include "emit/format.h"

/* Writes FOLDER/NAME.EXT, and FOLDER/NAME-ID.EXT for each table, in a comma-separated list of
 * formats; NULL for the usual ones. Fails before anything is written if two files would get one
 * name. */
bool edition_write_folder(Edition edition, Outputs *outputs, const char *formats,
                          const char *folder);

#endif
