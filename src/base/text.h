/* Strings in a job's memory. All text is UTF-8. */
#ifndef STEAMTAB_BASE_TEXT_H
#define STEAMTAB_BASE_TEXT_H

#include "base/controls.h"
#include "base/job.h"

#include <stdint.h>

/* A string under construction. Start one as {.job = job}. */
typedef struct {
    Job *job;
    char *bytes;
    size_t length, capacity;
} Buffer;

/* Where `more` bytes may be written; the caller then adds what it wrote to the length. */
char *buffer_room(Buffer *buffer, size_t more);

/* These five append to the buffer. buffer_code() takes a Unicode character. */
void buffer_write(Buffer *buffer, const void *bytes, size_t length);
void buffer_put(Buffer *buffer, const char *text);
void buffer_char(Buffer *buffer, char byte);
void buffer_code(Buffer *buffer, uint32_t code);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);

/* The text so far, with a NUL after it. Further writing may change it. */
char *buffer_text(Buffer *buffer);

/* These three make a new string: of `length` bytes; as printf() would; and of `length` bytes
 * less the spaces and tabs at either end. */
char *text_copy(Job *job, const char *text, size_t length);
char *text_format(Job *job, const char *format, ...) PRINTF_LIKE(2);
char *text_trimmed(Job *job, const char *text, size_t length);

/* With an entity for each character that XML would take for markup. */
char *text_as_xml(Job *job, const char *text);

/* Trimmed, with a space for each line end or tab. */
char *text_on_one_line(Job *job, const char *text);

/* Replaces each {name} that `places` has: names and their texts by turns, ending with NULL. What is
 * put in is not looked at again. */
char *text_fill(Job *job, const char *text, const char *const *places);

/* A copy with every `old`, which must not be empty, replaced. */
char *text_replace(Job *job, const char *text, const char *old, const char *replacement);

/* Undoes what a word processor does to figures: its minus signs, dashes and special spaces. */
char *text_untypeset(Job *job, const char *text);

/* The trimmed parts between separators that stand outside square brackets; empty ones are dropped.
 */
Names text_split(Job *job, const char *text, char separator);

/* The names in order, with `separator` between them. */
char *text_join(Job *job, Names names, const char *separator);

/* Both compare byte for byte. */
bool text_starts(const char *text, const char *prefix);
bool text_ends(const char *text, const char *suffix);

/* Whether the bytes are well-formed UTF-8. */
bool text_is_valid(const char *text, size_t length);

/* For a terminal: with U+FFFD in the place of each control character but a line end. */
char *text_defused(Job *job, const char *text);

/* These know ASCII alone, whatever the locale. */
static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}
static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}
static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}
static inline const char *skip_blanks(const char *text)
{
    while (is_blank(*text))
        text++;
    return text;
}
/* Copies `text` with its NUL, and returns where that is. */
static inline char *text_append(char *at, const char *text)
{
    while ((*at = *text++))
        at++;
    return at;
}
static inline const char *or_else(const char *text, const char *fallback)
{
    return text ? text : fallback;
}

#endif
