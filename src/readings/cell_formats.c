#include "readings/cell_formats.h"

#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { DAY = 86400, LAST_DAY = 2958465 /* the end of the year 9999 */, MOST_DECIMALS = 20 };

CellFormat cell_format_built_in(int id)
{
    static const struct {
        int first, last;
        CellFormat format;
    } RANGES[] = {
        {1, 1, {AS_NUMBER, 0}},      {2, 2, {AS_NUMBER, 2}},   {3, 3, {AS_NUMBER, 0}},
        {4, 4, {AS_NUMBER, 2}},      {9, 9, {AS_PERCENT, 0}},  {10, 10, {AS_PERCENT, 2}},
        {14, 17, {AS_DATE, -1}},     {18, 21, {AS_TIME, -1}},  {22, 22, {AS_DATE_AND_TIME, -1}},
        {27, 31, {AS_DATE, -1}},     {32, 35, {AS_TIME, -1}},  {36, 36, {AS_DATE, -1}},
        {37, 38, {AS_NUMBER, 0}},    {39, 40, {AS_NUMBER, 2}}, {45, 45, {AS_TIME, -1}},
        {46, 46, {AS_DURATION, -1}}, {47, 47, {AS_TIME, -1}},  {50, 58, {AS_DATE, -1}}};
    for (int i = 0; i < COUNT(RANGES); i++)
        if (id >= RANGES[i].first && id <= RANGES[i].last)
            return RANGES[i].format;
    return (CellFormat){AS_NUMBER, -1};
}

/* The code's first section in lower case, without its quoted text, colors and the like. A bracket
 * round hours, minutes or seconds, which makes a duration, is kept as '['. */
static void strip_literals(const char *code, char *bare, size_t size)
{
    size_t length = 0;
    while (*code && *code != ';' && length + 1 < size) {
        char mark = *code++;
        if (mark == '"' || mark == '[') {
            size_t inside = strcspn(code, mark == '"' ? "\"" : "]");
            if (mark == '[' && inside && strspn(code, "hmsHMS") == inside)
                bare[length++] = '[';
            code += inside + (code[inside] != '\0');
        } else if (strchr("\\_*", mark)) {
            code += *code != '\0';
        } else {
            bare[length++] = lower_case(mark);
        }
    }
    bare[length] = '\0';
}

CellFormat cell_format_parse(const char *code)
{
    char bare[256];
    strip_literals(code, bare, sizeof bare);
    if (strstr(bare, "general") || strstr(bare, "e+") || strstr(bare, "e-"))
        return (CellFormat){AS_NUMBER, -1};
    if (strchr(bare, '['))
        return (CellFormat){AS_DURATION, -1};
    /* An m is a minute beside hours or seconds, and else a month. */
    bool time = strpbrk(bare, "hs"), date = strpbrk(bare, "yd") || (!time && strchr(bare, 'm'));
    if (date)
        return (CellFormat){time ? AS_DATE_AND_TIME : AS_DATE, -1};
    if (time)
        return (CellFormat){AS_TIME, -1};
    const char *point = strchr(bare, '.');
    int decimals = point ? (int)strspn(point + 1, "0") : 0;
    bool open = !strchr(bare, '0') || (point && strpbrk(point, "#?")) || decimals > MOST_DECIMALS;
    return (CellFormat){strchr(bare, '%') ? AS_PERCENT : AS_NUMBER, open ? -1 : decimals};
}

static bool is_leap(int year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

/* `days` are counted from the first of January, 1900. */
static int write_date(char *text, int days)
{
    static const int MONTHS[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    enum { FOUR_CENTURIES = 146097 };
    int year = 1900 + 400 * (days / FOUR_CENTURIES), month = 0;
    for (days %= FOUR_CENTURIES; days >= 365 + is_leap(year); year++)
        days -= 365 + is_leap(year);
    for (; days >= MONTHS[month] + (month == 1 && is_leap(year)); month++)
        days -= MONTHS[month] + (month == 1 && is_leap(year));
    return snprintf(text, FIGURE_SIZE, "%04d-%02d-%02d", year, month + 1, days + 1);
}

static void write_clock(char *text, size_t size, int64_t milliseconds)
{
    int64_t seconds = milliseconds / 1000;
    int length = snprintf(text, size, "%02d:%02d:%02d", (int)(seconds / 3600),
                          (int)(seconds / 60 % 60), (int)(seconds % 60));
    if (milliseconds % 1000)
        (void)snprintf(text + length, size - (size_t)length, ".%03d", (int)(milliseconds % 1000));
}

/* Whatever the format hides of the day or the time is written all the same. */
static void write_moment(char text[FIGURE_SIZE], double serial, Shown shown, bool from_1904)
{
    int64_t milliseconds = llround(serial * DAY * 1000);
    int day = (int)(milliseconds / (DAY * INT64_C(1000)));
    int64_t clock = milliseconds % (DAY * INT64_C(1000));
    if (shown == AS_DURATION || (day == 0 && (shown == AS_TIME || !from_1904))) {
        write_clock(text, FIGURE_SIZE, milliseconds);
        return;
    }
    /* Day 1 is the first of January, 1900, and day 60 a 29th of February that never was. */
    int days = day - (day > 60 ? 2 : 1);
    if (from_1904)
        days = day + 4 * 365;
    int length = write_date(text, days);
    if (clock || shown != AS_DATE) {
        text[length++] = ' ';
        write_clock(text + length, (size_t)(FIGURE_SIZE - length), clock);
    }
}

void cell_number_write(char text[FIGURE_SIZE], double value, CellFormat format, CellReading reading)
{
    if (format.shown >= AS_DATE && value >= 0 && value <= LAST_DAY) {
        write_moment(text, value, format.shown, reading.from_1904);
        return;
    }
    if (format.shown == AS_PERCENT)
        value *= 100;
    /* A spreadsheet shows 15 figures at most. The rest are the noise of its binary numbers. */
    if (!(fabs(value) < 1e21) || (value != 0 && fabs(value) < 1e-21)) {
        (void)snprintf(text, FIGURE_SIZE, "%.15g", value);
        return;
    }
    int length = figure_write_short(text, value, 15);
    const char *point = strchr(text, '.');
    int decimals = point ? (int)strlen(point + 1) : 0;
    if (format.decimals > decimals || (format.decimals >= 0 && reading.rounded))
        length = figure_write(text, value, (Precision){DECIMALS, format.decimals});
    if (format.shown == AS_PERCENT)
        (void)text_append(text + length, "%");
}
