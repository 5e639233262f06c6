/* The one way that text files come in, and the files compiled into the program. */
#ifndef STEAMTAB_BASE_INPUT_H
#define STEAMTAB_BASE_INPUT_H

#include "base/job.h"

enum { LARGEST_INPUT = 1024 * 1024 };

/* Reads a whole file of at most `limit` bytes. `cited` is the place that named it. */
bool input_read_bytes(Job *job, Place cited, const char *path, size_t limit, char **bytes,
                      size_t *length);

/* Reads a text file as UTF-8 with LF line ends, however it was saved. */
bool input_read(Job *job, Place cited, const char *path, const char **text);

/* Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
 * `bytes` must be followed by a NUL. */
bool input_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text);

/* `path` as seen from the folder of the file in which it is written. */
const char *path_beside(Job *job, Place cited, const char *path);
const char *path_stem(Job *job, const char *path);
bool path_is_file(const char *path);

/* Whether a name that is not built in is meant as a file. */
bool looks_like_path(const char *name);

typedef struct {
    const char *folder, *name;
    const unsigned char *text;
} Template;

/* Generated from templates/; ends with a NULL folder. */
extern const Template TEMPLATES[];

/* templates/FOLDER/NAME.*, or NULL. */
const Template *template_find(const char *folder, const char *name);
Names template_names(Job *job, const char *folder);

/* How messages name a template, and whether a place is in one. */
const char *template_label(Job *job, const Template *file);
bool place_is_built_in(Place place);

#endif
