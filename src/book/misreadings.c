#include "book/misreadings.h"

#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

/* A comma with a digit hard on each side may be a decimal comma or a thousands separator. Lists
 * such as 1,2,5 and 100,200 are common too, so only what can well be read the other way is refused.
 */
static bool comma_is_doubtful(const char *text, const char *comma)
{
    if (comma == text || !is_digit(comma[-1]) || !is_digit(comma[1]))
        return false;
    const char *start = comma;
    while (start > text && is_digit(start[-1]))
        start--;
    size_t before = (size_t)(comma - start), after = strspn(comma + 1, "0123456789");
    bool in_fraction =
        (start > text && start[-1] == '.') || (comma[1 + after] == '.' && after != 3);
    bool pair = strchr(text, ',') == comma && !strchr(comma + 1, ',') && !strchr(text, ':');
    bool zero = before == 1 && *start == '0';
    if (comma[1] == '0' && after > 1)
        return true;
    if (in_fraction)
        return false;
    return strstr(text, ", ") || strchr(text, ';') || (zero && start > text && start[-1] == ':') ||
           (pair && zero && comma[after] != '0') || (pair && before == 1 && !zero && after == 3);
}

bool commas_check(Job *job, Place place, const char *text)
{
    for (const char *comma = strchr(text, ','); comma; comma = strchr(comma + 1, ',')) {
        if (!comma_is_doubtful(text, comma))
            continue;
        const char *start = comma;
        while (start > text && is_digit(start[-1]))
            start--;
        return FAIL(job, place,
                    "'%.*s' may be a decimal comma or a thousands separator; write 0.5 and 1000 "
                    "for those, and put a space after a comma between values",
                    (int)(comma + 1 - start) + (int)strspn(comma + 1, "0123456789"), start);
    }
    return true;
}

static int count_of(const char *text, char wanted)
{
    int count = 0;
    for (; *text; text++)
        count += *text == wanted;
    return count;
}

/* 1,2,5 and 100,200,300 are plainly lists. One comma alone is in doubt, and so are 1,5,2,5, which
 * turns back, and 1,250,500. */
void commas_note(Job *job, Place place, const char *text, bool turns_back)
{
    const char *comma = strchr(text, ',');
    if (!comma || comma == text || !is_digit(comma[-1]) || !is_digit(comma[1]))
        return;
    const char *start = comma;
    while (start > text && is_digit(start[-1]))
        start--;
    int before = (int)(comma - start), after = (int)strspn(comma + 1, "0123456789"),
        commas = count_of(text, ',');
    bool decimal = !strchr(text, '.'), thousands = after == 3 && before <= 3 && *start != '0' &&
                                                   (start == text || start[-1] != '.');
    bool millions = commas == 2 && thousands && before == 1 && comma[4] == ',' &&
                    strspn(comma + 5, "0123456789") == 3;
    if (commas == 1 ? count_of(text, ':') > 2 || !(decimal || thousands)
                    : !millions && !(decimal && turns_back))
        return;
    Names others = {0};
    if (decimal && !millions)
        PUSH(job, others, text_format(job, "%.*s.%.*s", before, start, after, comma + 1));
    if (thousands)
        PUSH(job, others,
             text_format(job, "%.*s%.3s%.3s", before, start, comma + 1, millions ? comma + 5 : ""));
    job_note(job, place,
             text_format(job,
                         "'%.*s,%.*s' is read as two values, %.*s and %.*s; for one number write "
                         "%s, and for a list put a space after the comma",
                         before, start, after, comma + 1, before, start, after, comma + 1,
                         text_join(job, others, " or ")));
}

static bool is_whole(double steps)
{
    return fabs(steps - rint(steps)) < 1e-9;
}

const char *range_reordered(Job *job, double start, double second, double third, int count)
{
    double steps = second != 0 ? (third - start) / second : 0;
    bool likelier = count <= 1 ? steps > 1 - 1e-9
                               : is_whole(steps) && steps + 0.5 > count &&
                                     (count == 2 || !is_whole((second - start) / third));
    return likelier ? text_format(job, "%s:%s:%s", figure_short(job, start, 15),
                                  figure_short(job, third, 15), figure_short(job, second, 15))
                    : NULL;
}
