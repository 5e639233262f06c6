/* The one way that files come in. */
#ifndef STEAMTAB_SYSTEM_FILES_H
#define STEAMTAB_SYSTEM_FILES_H

#include "base/inifile.h"
#include "base/paths.h"
#include "base/records.h"

enum { LARGEST_INPUT = 1024 * 1024 };

/* Reads a whole file of at most `limit` bytes, and puts `slack` zeros and a NUL after it. `cited`
 * is the place that named it. */
bool input_read_bytes(Job *job, Place cited, const char *path, size_t limit, size_t slack,
                      char **bytes, size_t *length);

/* How the job's inputs name standard input. It is known by its address, not by its text. */
extern const char STANDARD_INPUT[];

/* Opens a file of any length, or standard input for "-". The job closes it. */
bool input_open(Job *job, const char *path, Stream *stream);

/* Reads a text file of up to LARGEST_INPUT bytes as UTF-8 with LF line ends, however it was
 * saved. `cited` is the place that named it. */
bool input_read(Job *job, Place cited, const char *path, const char **text);

/* The same, and parses it. */
bool inifile_read(Job *job, Place cited, const char *path, Sections *sections);

/* Parses templates/FOLDER/NAME.ini if there is one, and else the file `name` beside `cited`. */
bool inifile_load(Job *job, Place cited, const char *folder, const char *what, const char *name,
                  Sections *sections);

/* Whether it exists and is not a folder; and whether it is a folder. Both follow links. */
bool path_is_file(const char *path);
bool path_is_folder(const char *path);

/* Where to look for fonts, in order. */
Names font_folders(Job *job);

/* Whether an errno says that a disk is full, or a file too large. */
bool is_for_lack_of_room(int code);

/* Records that `path` could not be read or written (`verb`), with errno's reason and its cure. */
void job_record_errno(Job *job, Place place, const char *verb, const char *path, int code);
#define FAIL_FILE(...) (job_record_errno(__VA_ARGS__), job_failure())

#endif
