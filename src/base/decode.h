/* Text as it was saved, into UTF-8 with LF line ends. */
#ifndef STEAMTAB_BASE_DECODE_H
#define STEAMTAB_BASE_DECODE_H

#include "base/job.h"

/* Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
 * `bytes` must be followed by a NUL. */
bool text_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text);

#endif
