#include "analysis/observations.h"

#include "base/letters.h"
#include "base/number.h"
#include "base/text.h"

#include "units/parse.h"
#include <math.h>
#include <string.h>

enum { MOST_OBSERVATIONS = 10000, MOST_TITLE_ROWS = 50 };

typedef struct {
    const char *rest;
    Place place; /* of the record last read */
    int next_line;
    char separator;
} Reader;

/* One record of RFC 4180: a field in quotes may hold separators, line ends and doubled quotes. */
static Names read_record(Job *job, Reader *reader)
{
    Names fields = {0};
    Buffer field = {.job = job};
    bool quoted = false;
    reader->place.line = reader->next_line;
    for (const char *at = reader->rest;; at++) {
        reader->next_line += *at == '\n';
        if (*at == '"' && !(quoted && at[1] == '"')) {
            quoted = !quoted;
        } else if (*at && (quoted || (*at != reader->separator && *at != '\n'))) {
            at += *at == '"';
            buffer_char(&field, (char)(*at == '\n' ? ' ' : *at));
        } else {
            PUSH(job, fields, text_untypeset(job, buffer_text(&field)));
            field.length = 0;
            reader->rest = at + (*at != '\0');
            if (*at != reader->separator)
                return fields;
        }
    }
}

/* "t [degC]", "Temperature (°F)", "p/kPa", "pressure, mm Hg", "t_C": a name, and then a unit. */
static bool heading_unit(Job *job, const char *heading, Quantity quantity, double barometer,
                         Unit *unit)
{
    const char *plain = text_replace(job, text_replace(job, heading, "[", "("), "]", ")");
    bool named = lower_case(*plain) == (quantity == Q_PRESSURE ? 'p' : 't') ||
                 strstr(text_upper(job, plain), quantity == Q_PRESSURE ? "PRESS" : "TEMP");
    for (const char *at = plain; named && *at && at < plain + 200; at++)
        if (at > plain && strchr(" (/,_", *at) && unit_find(job, at + 1, quantity, barometer, unit))
            return true;
    return false;
}

typedef struct {
    int t, p, width;
} Layout;

static bool find_header(Job *job, Reader *reader, double barometer, Observations *observations,
                        Layout *layout)
{
    const Reader start = *reader;
    for (const char *separator = ";\t,|"; *separator; separator++) {
        *reader = start;
        reader->separator = *separator;
        for (int row = 0; *reader->rest && row < MOST_TITLE_ROWS; row++) {
            Names fields = read_record(job, reader);
            int found[2] = {0};
            for (int i = 0; i < fields.count; i++) {
                if (heading_unit(job, fields.at[i], Q_TEMPERATURE, barometer,
                                 &observations->t_unit))
                    layout->t = i, found[0]++;
                else if (heading_unit(job, fields.at[i], Q_PRESSURE, barometer,
                                      &observations->p_unit))
                    layout->p = i, found[1]++;
            }
            layout->width = fields.count;
            if (found[0] && found[1])
                return found[0] + found[1] == 2 ||
                       FAIL(job, reader->place,
                            "the header has more than one column of temperature or of pressure; "
                            "keep one of each");
        }
    }
    return FAIL(job, ((Place){start.place.file, 1}),
                "no header names a temperature and a pressure, each with its unit; begin with a "
                "row such as: t [degC],p [mmHg]");
}

/* Whether `mark` can only be a decimal mark in this figure, and not one of thousands. */
static bool is_surely_decimal(const char *figure, char mark)
{
    const char *at = strrchr(figure, mark), *digits = figure + strspn(figure, "+-");
    if (!at || strchr(at, mark == '.' ? ',' : '.') || strchr(figure, mark) != at)
        return false;
    return strspn(at + 1, "0123456789") != 3 || at[4] || at - digits > 3 || at == digits ||
           *digits == '0';
}

typedef struct {
    const char *figure;
    Place place;
} Field;

/* One file has one decimal mark, and any figure that can be read only one way settles it. */
static bool choose_decimal_mark(Job *job, const Field *fields, int count, char separator,
                                char *mark)
{
    const Field *point = NULL, *comma = NULL, *doubtful = NULL;
    for (const Field *field = fields + count; field-- > fields;) {
        point = is_surely_decimal(field->figure, '.') ? field : point;
        comma = is_surely_decimal(field->figure, ',') ? field : comma;
        doubtful = strchr(field->figure, ',') ? field : doubtful;
    }
    if (point && comma)
        return FAIL(job, comma->place,
                    "'%.40s' has a decimal comma, and '%.40s' on line %d a decimal point; use one "
                    "of the two throughout",
                    comma->figure, point->figure, point->place.line);
    if (!point && !comma && doubtful && separator != ';')
        return FAIL(job, doubtful->place,
                    "the comma of '%.40s' may mark decimals or thousands; write the figures with a "
                    "decimal point and no separator",
                    doubtful->figure);
    *mark = (char)(comma || (!point && doubtful) ? ',' : '.');
    return true;
}

static bool read_figure(Job *job, Field field, char mark, const char *what, double *value)
{
    Buffer plain = {.job = job};
    const char *text = text_replace(job, field.figure, "’", "'");
    for (const char *at = text; *at; at++) {
        bool thousands = at > text && is_digit(at[-1]) && *at != mark && strchr("., '", *at) &&
                         strspn(at + 1, "0123456789") == 3;
        if (!thousands)
            buffer_char(&plain, (char)(*at == mark ? '.' : *at));
    }
    if (!*text)
        return FAIL(job, field.place, "this row has no %s; fill it in, or remove the row", what);
    return number_parse(job, field.place, text_format(job, "the %s", what), buffer_text(&plain),
                        value);
}

bool observations_parse(Job *job, const char *path, const char *text, double barometer,
                        Observations *observations)
{
    Reader reader = {text, {path, 1}, 1, ','};
    Layout layout = {0};
    LIST(Field) fields = {0};
    char mark;
    *observations = (Observations){0};
    if (!find_header(job, &reader, barometer, observations, &layout))
        return false;
    while (*reader.rest) {
        Names row = read_record(job, &reader);
        while (row.count && !*row.at[row.count - 1])
            row.count--;
        if (!row.count || text_starts(row.at[0], "# "))
            continue;
        if (row.count > layout.width)
            return FAIL(job, reader.place,
                        "this row has more fields than the header; if its figures have decimal "
                        "commas, save the file with semicolons between them");
        if (fields.count >= 2 * MOST_OBSERVATIONS)
            return FAIL(job, reader.place, "more than the limit of 10,000 observations; use fewer");
        PUSH(job, fields, ((Field){layout.t < row.count ? row.at[layout.t] : "", reader.place}));
        PUSH(job, fields, ((Field){layout.p < row.count ? row.at[layout.p] : "", reader.place}));
    }
    if (fields.count && !choose_decimal_mark(job, fields.at, fields.count, reader.separator, &mark))
        return false;
    for (int i = 0; i + 1 < fields.count; i += 2) {
        double t, p;
        if (!read_figure(job, fields.at[i], mark, "temperature", &t) ||
            !read_figure(job, fields.at[i + 1], mark, "pressure", &p))
            return false;
        t = unit_to_inner(&observations->t_unit, t);
        p = unit_to_inner(&observations->p_unit, p);
        if (!(t > 0 && t < 1e5 && p > 1e-30 && p < 1e6))
            return FAIL(job, fields.at[i].place,
                        "the temperature or the pressure is at or below absolute zero, or absurdly "
                        "large; check the figures and the header's units");
        PUSH(job, observations->t, t);
        PUSH(job, observations->p, p);
        PUSH(job, observations->lines, fields.at[i].place.line);
    }
    return true;
}
