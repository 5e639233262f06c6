/* UTF-8, a character at a time, and the characters that a terminal would obey rather than show. */
#ifndef STEAMTAB_BASE_CONTROLS_H
#define STEAMTAB_BASE_CONTROLS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The control characters of ASCII and Latin-1, and those that reverse the direction of text. */
static inline bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code <= 0x9F) || (code >= 0x202A && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* Reads one character of UTF-8 and steps past it. A malformed byte gives U+FFFD. */
uint32_t text_next(const char **text);

/* Copies a message into `size` bytes, with each such character spelled out as <U+001B>, and U+FFFD
 * for each byte that is not UTF-8. A line end stays only before an indent, as in a list of answers.
 * Returns false if the copy had to be cut, which is done between two characters. */
bool message_defuse(const char *message, char *shown, size_t size);

#endif
