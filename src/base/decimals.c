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

/* Undoes a word processor's signs and spaces. */
static bool make_plain(const char *text, char plain[LONGEST_FIGURE])
{
    int length = 0;
    while (*text && length < LONGEST_FIGURE - 1) {
        uint32_t code = text_next(&text);
        code = code == 0x2212 || code == 0x2013                                   ? '-'
               : code == 0xA0 || code == 0x2009 || code == 0x202F || code == '\t' ? ' '
               : code == 0x2019                                                   ? '\''
                                                                                  : code;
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
