/* Text as it was saved, into UTF-8 with LF line ends. */
#ifndef STEAMTAB_BASE_DECODE_H
#define STEAMTAB_BASE_DECODE_H

#include "base/text.h"

/* Start one as {.place = {path, 1}}. */
typedef struct {
    Place place;
    const struct Encoding *encoding;
    bool beyond_ascii;
    bool marked; /* it had a byte-order mark, or was not UTF-8 */
} Decoder;

/* Appends one block of a file to `text` as UTF-8, with its line ends as they are. Unless the
 * block is the last, up to four bytes are left for the next, and `*length` becomes the number
 * taken. `bytes` must be followed by a NUL. Fails on a control character, and on bytes that are
 * not of the file's encoding. */
bool decode_block(Decoder *decoder, const char *bytes, size_t *length, bool last, Buffer *text);

/* Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
 * `bytes` must be followed by a NUL. */
bool text_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text);

#endif
