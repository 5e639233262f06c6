#include "base/decimals.h"

#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_FIGURE = 64 };

bool is_surely_decimal(const char *figure, char mark)
{
    const char *at = strrchr(figure, mark), *digits = figure + strcspn(figure, "0123456789.,");
    if (!at || strchr(at, mark == '.' ? ',' : '.') || strchr(figure, mark) != at)
        return false;
    return strspn(at + 1, "0123456789") != 3 || *skip_blanks(at + 4) || at - digits > 3 ||
           at == digits || *digits == '0';
}

/* Up to 15 digits are exact, and so is a power of ten, so one division rounds correctly. */
static bool read_plain(const char *text, char mark, Reading *reading)
{
    const char *at = text + (*text == '-');
    int64_t whole = 0;
    int digits = 0, decimals = -1;
    for (; digits < 15 && (is_digit(*at) || (*at == mark && decimals < 0)); at++) {
        if (*at == mark) {
            decimals = 0;
            continue;
        }
        whole = 10 * whole + (*at - '0');
        digits++;
        decimals += decimals >= 0;
    }
    double scale = power_of_ten(decimals < 0 ? 0 : decimals);
    *reading = (Reading){(double)(*text == '-' ? -whole : whole) / scale, 1 / scale};
    return digits && !*at;
}

/* The ASCII character that a typesetter's or a word processor's stands for. */
static uint32_t plain_code(uint32_t code)
{
    switch (code) {
    case 0x2212: /* minus */
    case 0x2013: /* en dash */
        return '-';
    case '\t':
    case 0xA0:   /* no-break space */
    case 0x2007: /* figure space */
    case 0x2009: /* thin space */
    case 0x202F: /* narrow no-break space */
    case 0x3000: /* full-width space */
        return ' ';
    case 0x2019: /* apostrophe */
        return '\'';
    case 0xB7: /* the raised point of British print */
        return '.';
    default:
        /* Chinese and Japanese have a full-width copy of ASCII. */
        return code >= 0xFF01 && code <= 0xFF5E ? code - 0xFEE0 : code;
    }
}

/* The figure in ASCII, without the spaces round it; false if it cannot be one. */
static bool make_plain(const char *text, char plain[LONGEST_FIGURE])
{
    int length = 0;
    while (*text && length < LONGEST_FIGURE - 1) {
        uint32_t code = plain_code(text_next(&text));
        if (code > 127)
            return false;
        if (length || code != ' ')
            plain[length++] = (char)code;
    }
    while (length && plain[length - 1] == ' ')
        length--;
    plain[length] = '\0';
    return !*text;
}

/* Takes the spaces out of decimals that are printed in threes, as in 0.001 228 2. */
static void close_up_decimals(char *plain)
{
    char *mark = strrchr(plain, '.');
    if (!mark || strchr(mark, ','))
        mark = strrchr(plain, ',');
    if (!mark)
        return;
    for (char *group = mark + 1; strspn(group, "0123456789") == 3 && group[3] == ' ';) {
        char *next = group + 4;
        size_t length = strspn(next, "0123456789");
        if (length < 1 || length > 4 || strpbrk(next, ".,"))
            return;
        group += 3;
        memmove(group, next, strlen(next) + 1);
    }
}

/* Thousands are parted by one sign throughout, before the mark, in threes after at most three. */
static bool read_grouped(char *plain, char mark, Reading *reading)
{
    char *out = plain, grouping = 0;
    int run = 0, decimals = 0;
    bool fraction = false, leading_zero = plain[strspn(plain, "+-")] == '0';
    for (const char *at = plain; *at; at++) {
        bool parts = *at != mark && strchr("., '", *at);
        if (parts && (fraction || leading_zero || run < 1 || run > 3 ||
                      strspn(at + 1, "0123456789") != 3 || (grouping && *at != grouping)))
            return false;
        grouping = (char)(parts ? *at : grouping);
        run = is_digit(*at) ? run + 1 : 0;
        decimals = *at == mark ? (int)strspn(at + 1, "0123456789") : decimals;
        fraction |= *at == mark || is_letter(*at);
        if (!parts)
            *out++ = (char)(*at == mark ? '.' : *at);
    }
    *out = '\0';
    const char *rest = plain, *exponent = strpbrk(plain, "eE");
    reading->resolution = pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - decimals);
    return number_scan(&rest, &reading->value) && !*rest;
}

bool reading_parse(const char *text, Decimals decimals, Reading *reading)
{
    char plain[LONGEST_FIGURE], other = decimals.mark == '.' ? ',' : '.';
    bool mixed = decimals.point && decimals.comma, known = decimals.point != decimals.comma;
    if (!mixed && read_plain(text, decimals.mark, reading))
        return true;
    if (!make_plain(text, plain))
        return false;
    close_up_decimals(plain);
    if (is_surely_decimal(plain, other))
        return read_grouped(plain, other, reading);
    const char *first = strpbrk(plain, ".,");
    bool doubtful = first && !strpbrk(first + 1, ".,") && !is_surely_decimal(plain, *first);
    if (doubtful && (mixed || (!known && *first == other)))
        return false;
    return read_grouped(plain, decimals.mark, reading);
}

bool is_figure(const char *text)
{
    Reading reading;
    return reading_parse(text, (Decimals){'.', true, false}, &reading) ||
           reading_parse(text, (Decimals){',', false, true}, &reading);
}
