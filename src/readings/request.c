#include "readings/request.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/lookup.h"

#include <stdlib.h>
#include <string.h>

static const char BAROMETER[] = "barometer";

/* The length of the "inlet:" that the text begins with, or 0. */
static size_t name_length(const char *text)
{
    size_t length = strcspn(text, ":=,;\n\"'[");
    return length && text[length] == ':' ? length + 1 : 0;
}

/* Whether the text begins with "p=", "p," or "inlet: p", and so with a new item. */
static bool begins_item(Job *job, const char *text)
{
    text += name_length(text);
    const char *id = text_trimmed(job, text, strcspn(text, "=,;\n"));
    return same_name(id, BAROMETER) || names_find(known_ids(job), id) >= 0;
}

/* The length of the item that the text begins with. A heading may hold a comma of its own: in
 * quotes or brackets, or where nothing like another item follows it. */
static size_t item_length(Job *job, const char *text)
{
    const char *at = text + strcspn(text, "=,;\n");
    if (*at != '=')
        return (size_t)(at - text);
    at = skip_blanks(at + 1);
    if (*at == '"' || *at == '\'') {
        const char *closing = strchr(at + 1, *at);
        at = closing ? closing : at;
    }
    for (int depth = 0; *at && *at != '\n'; at++) {
        depth += (*at == '[') - (*at == ']');
        if (depth > 0 || (*at != ',' && *at != ';'))
            continue;
        const char *next = skip_blanks(at + 1);
        if (!*next || begins_item(job, next) || next[strcspn(next, "=,;\n")] == '=')
            break;
    }
    return (size_t)(at - text);
}

static bool parse_source(Job *job, Place place, const char *text, ColumnRequest *asked)
{
    asked->text = asked->source = text;
    const char *open = text_ends(text, "]") ? strrchr(text, '[') : NULL;
    if (open) {
        asked->source = text_trimmed(job, text, (size_t)(open - text));
        asked->unit = text_trimmed(job, open + 1, strlen(open) - strlen("[]"));
    }
    const char *source = asked->source;
    size_t length = strlen(source);
    if (!length)
        return FAIL(
            job, place,
            "'=' is followed by no heading or value; write one, as in \"p=PI-101 [bar g]\"");
    asked->quoted = length > 1 && strchr("\"'", *source) && source[length - 1] == *source;
    if (asked->quoted)
        asked->source = text_copy(job, source + 1, length - 2);
    else if (*source == '"')
        return FAIL(job, place,
                    "the quote in %.60s is not closed; close it, and put any [unit] after it",
                    text);
    else if (*source == '#' && length > 1 && length < 7 &&
             strspn(source + 1, "0123456789") == length - 1) {
        asked->position = (int)strtol(source + 1, NULL, 10);
        if (!asked->position)
            return FAIL(job, place, "there is no column #0; the first is #1");
    }
    return true;
}

static bool add_point(Job *job, const char *name, InputRequest *request)
{
    bool plain = *name && strlen(name) <= LONGEST_POINT_NAME && !strchr("-_", *name);
    for (const char *at = name; *at; at++)
        plain = plain && (is_letter(*at) || is_digit(*at) || *at & 0x80 || strchr("-_ ", *at));
    if (!plain)
        return FAIL(job, request->place,
                    "'%.40s' cannot name a point; use up to 24 letters, digits, '-' and '_'", name);
    for (int i = 0; i < request->points.count; i++) {
        if (!request->points.at[i].name)
            return FAIL(job, request->place,
                        "one point has a name and another has none; name each, as in \"inlet: "
                        "p=#2, t=#3\"");
        if (same_name(request->points.at[i].name, name))
            return FAIL(job, request->place, "two points are named %s; give each a name of its own",
                        name);
    }
    if (request->points.count == MOST_POINTS)
        return FAIL(job, request->place,
                    "there are more points than the limit of %d; ask for fewer", MOST_POINTS);
    PUSH(job, request->points, ((PointRequest){.name = name}));
    return true;
}

static bool add_item(Job *job, const char *item, InputRequest *request)
{
    const char *equals = strchr(item, '=');
    const char *id = text_trimmed(job, item, strcspn(item, "="));
    ColumnRequest asked = {.what = GIVEN_P};
    if (equals && !parse_source(job, request->place, skip_blanks(equals + 1), &asked))
        return false;
    if (same_name(id, BAROMETER)) {
        if (!equals || request->barometer.text)
            return FAIL(job, request->place,
                        "name one column for the barometer, as in \"barometer=PI-900 [mbar]\"");
        request->barometer = asked;
        return true;
    }
    if (!known_parse(job, request->place, id, &asked.what))
        return false;
    if (!request->points.count)
        PUSH(job, request->points, ((PointRequest){.name = NULL}));
    PointRequest *point = &request->points.at[request->points.count - 1];
    if (point->count == 2)
        return FAIL(
            job, request->place,
            "a state is fixed by two properties, and more are given; write them as in \"p=PI-101 "
            "[bar g], "
            "t=TI-102 [degC]\", and name each of several points, as in \"inlet: p=#2, t=#3\"");
    point->asked[point->count++] = asked;
    return point->count < 2 ||
           pair_check(job, request->conditions, point->asked[0].what, point->asked[1].what);
}

static bool parse_given(Job *job, const char *text, InputRequest *request)
{
    for (text += strspn(text, " ,;\n"); *text; text += strspn(text, " ,;\n")) {
        size_t named = name_length(text);
        if (named && !add_point(job, text_trimmed(job, text, named - 1), request))
            return false;
        text = skip_blanks(text + named);
        size_t length = item_length(job, text);
        if (length && !add_item(job, text_trimmed(job, text, length), request))
            return false;
        text += length;
    }
    return true;
}

/* A fit needs t and p, in that order, whether or not the user names their columns. */
static bool ask_for_observations(Job *job, InputRequest *request)
{
    PointRequest *point = request->points.at;
    PointRequest both = {.asked = {{.what = GIVEN_T}, {.what = GIVEN_P}}, .count = 2};
    for (int i = 0; i < point->count; i++) {
        if (point->asked[i].what != GIVEN_T && point->asked[i].what != GIVEN_P)
            return FAIL(job, request->place,
                        "a fit takes t and p alone; name their columns, as in \"t=#1 [degC], p=#2 "
                        "[mmHg]\"");
        both.asked[point->asked[i].what == GIVEN_P] = point->asked[i];
    }
    *point = both;
    return true;
}

bool input_request_parse(Job *job, const Section *flags, const Conditions *conditions,
                         Purpose purpose, InputRequest *request)
{
    const Entry *given = section_entry(flags, "given"), *sheet = section_entry(flags, "sheet");
    *request = (InputRequest){.conditions = conditions,
                              .purpose = purpose,
                              .sheet = sheet ? sheet->value : NULL,
                              .place = given ? given->place : NOWHERE};
    if (given && !parse_given(job, given->value, request))
        return false;
    if (!request->points.count)
        PUSH(job, request->points, ((PointRequest){.name = NULL}));
    if (purpose != FOR_A_LOG && (request->points.at[0].name || request->barometer.text))
        return FAIL(job, request->place,
                    "named points and a barometer's column are for 'steamtab states'; give only "
                    "the properties");
    if (request->barometer.text && conditions->barometer_given)
        return FAIL(job, request->place,
                    "the barometer is given twice, as a column and by a flag; keep one");
    return purpose != FOR_A_FIT || ask_for_observations(job, request);
}
