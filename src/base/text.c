#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

char *buffer_room(Buffer *buffer, size_t more)
{
    if (!buffer->bytes || buffer->length + more >= buffer->capacity) {
        /* Most texts are written at one go, and get just their own length. */
        buffer->capacity = 2 * buffer->length + more + (buffer->bytes ? 32 : 1);
        char *larger = NEW(buffer->job, char, buffer->capacity);
        if (buffer->bytes)
            memcpy(larger, buffer->bytes, buffer->length);
        buffer->bytes = larger;
    }
    return buffer->bytes + buffer->length;
}

void buffer_write(Buffer *buffer, const void *bytes, size_t length)
{
    memcpy(buffer_room(buffer, length), bytes, length);
    buffer->length += length;
}

void buffer_put(Buffer *buffer, const char *text)
{
    buffer_write(buffer, text, strlen(text));
}

void buffer_char(Buffer *buffer, char byte)
{
    *buffer_room(buffer, 1) = byte;
    buffer->length++;
}

void buffer_code(Buffer *buffer, uint32_t code)
{
    static const uint32_t LEAD[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    buffer_char(buffer, (char)(LEAD[more] | code >> (6 * more)));
    while (more--)
        buffer_char(buffer, (char)(0x80 | (code >> (6 * more) & 0x3F)));
}

static void format_list(Buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char small[256];
    size_t length = (size_t)vsnprintf(small, sizeof small, format, again);
    va_end(again);
    char *end = buffer_room(buffer, length);
    if (length < sizeof small)
        memcpy(end, small, length);
    else
        (void)vsnprintf(end, length + 1, format, arguments);
    buffer->length += length;
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_list(buffer, format, arguments);
    va_end(arguments);
}

char *buffer_text(Buffer *buffer)
{
    *buffer_room(buffer, 0) = '\0';
    return buffer->bytes;
}

char *text_format(Job *job, const char *format, ...)
{
    Buffer buffer = {.job = job};
    va_list arguments;
    va_start(arguments, format);
    format_list(&buffer, format, arguments);
    va_end(arguments);
    return buffer_text(&buffer);
}

char *text_copy(Job *job, const char *text, size_t length)
{
    return memcpy(NEW(job, char, length + 1), text, length);
}

char *text_trimmed(Job *job, const char *text, size_t length)
{
    for (; length && is_blank(*text); length--)
        text++;
    while (length && is_blank(text[length - 1]))
        length--;
    return text_copy(job, text, length);
}

char *text_replace(Job *job, const char *text, const char *old, const char *replacement)
{
    Buffer result = {.job = job};
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old)) {
        buffer_write(&result, text, (size_t)(found - text));
        buffer_put(&result, replacement);
    }
    buffer_put(&result, text);
    return buffer_text(&result);
}

char *text_fill(Job *job, const char *text, const char *const *places)
{
    Buffer filled = {.job = job};
    while (*text) {
        const char *const *place = places;
        while (*text == '{' && *place &&
               !(text_starts(text + 1, *place) && text[1 + strlen(*place)] == '}'))
            place += 2;
        if (*text == '{' && *place) {
            buffer_put(&filled, place[1]);
            text += strlen(*place) + 2;
        } else {
            buffer_char(&filled, *text++);
        }
    }
    return buffer_text(&filled);
}

char *text_untypeset(Job *job, const char *text)
{
    Buffer plain = {.job = job};
    while (*text) {
        uint32_t code = text_next(&text);
        if (code == 0x2212 || (code >= 0x2010 && code <= 0x2013))
            code = '-';
        else if (code >= 0xFF01 && code <= 0xFF5E) /* the full-width forms of ASCII */
            code = code - 0xFF01 + '!';
        else if (code == '\t' || code == 0x3000 || code == 0xA0 || code == 0x202F ||
                 (code >= 0x2002 && code <= 0x200A))
            code = ' ';
        if (code != 0x200B)
            buffer_code(&plain, code);
    }
    return text_trimmed(job, buffer_text(&plain), plain.length);
}

Names text_split(Job *job, const char *text, char separator)
{
    Names parts = {0};
    int depth = 0;
    for (const char *end = text;; end++) {
        depth += (*end == '[') - (*end == ']');
        if (*end && (*end != separator || depth > 0))
            continue;
        const char *part = text_trimmed(job, text, (size_t)(end - text));
        if (*part)
            PUSH(job, parts, part);
        if (!*end)
            return parts;
        text = end + 1;
    }
}

char *text_join(Job *job, Names names, const char *separator)
{
    Buffer joined = {.job = job};
    for (int i = 0; i < names.count; i++) {
        buffer_put(&joined, i ? separator : "");
        buffer_put(&joined, names.at[i]);
    }
    return buffer_text(&joined);
}

bool text_starts(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends(const char *text, const char *suffix)
{
    size_t length = strlen(text), tail = strlen(suffix);
    return length >= tail && strcmp(text + length - tail, suffix) == 0;
}

bool text_is_valid(const char *text, size_t length)
{
    for (const char *at = text; at < text + length;) {
        const char *start = at;
        if (text_next(&at) == 0xFFFD && at == start + 1)
            return false;
    }
    return true;
}

char *text_on_one_line(Job *job, const char *text)
{
    char *line = text_replace(job, text, "\r\n", " ");
    for (char *at = line; (at = strpbrk(at, "\r\n\t"));)
        *at = ' ';
    return text_trimmed(job, line, strlen(line));
}

char *text_as_xml(Job *job, const char *text)
{
    static const char *const ENTITIES[][2] = {{"&", "&amp;"},       {"<", "&lt;"},
                                              {">", "&gt;"},        {"\"", "&quot;"},
                                              {"\xEF\xBF\xBE", ""}, {"\xEF\xBF\xBF", ""}};
    char *escaped = NULL;
    for (int i = 0; i < COUNT(ENTITIES); i++)
        text = escaped = text_replace(job, text, ENTITIES[i][0], ENTITIES[i][1]);
    return escaped;
}

char *text_defused(Job *job, const char *text)
{
    Buffer shown = {.job = job};
    while (*text) {
        uint32_t code = text_next(&text);
        if (code == '\t')
            code = ' ';
        buffer_code(&shown, is_control(code) && code != '\n' ? 0xFFFD : code);
    }
    return buffer_text(&shown);
}
