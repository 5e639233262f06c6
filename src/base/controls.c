#include "base/controls.h"

#include <stdio.h>
#include <string.h>

uint32_t text_next(const char **text)
{
    static const uint32_t LEAST[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    int more = (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    if (!more || bytes[0] > 0xF4)
        return 0xFFFD;
    uint32_t code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0xFFFD;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < LEAST[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return 0xFFFD;
    *text += more;
    return code;
}

bool message_defuse(const char *message, char *shown, size_t size)
{
    size_t used = 0;
    shown[0] = '\0';
    while (*message) {
        const char *start = message;
        char piece[sizeof "<U+10FFFF>"] = "";
        uint32_t code = text_next(&message);
        if (is_control(code) && strncmp(start, "\n  ", 3) != 0)
            (void)snprintf(piece, sizeof piece, "<U+%04X>", (unsigned)code & 0xFFFFU);
        else if (code == 0xFFFD)
            memcpy(piece, "\uFFFD", sizeof "\uFFFD");
        else
            memcpy(piece, start, (size_t)(message - start));
        size_t length = strlen(piece);
        if (used + length >= size)
            return false;
        memcpy(shown + used, piece, length + 1);
        used += length;
    }
    return true;
}
