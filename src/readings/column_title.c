#include "readings/column_title.h"

#include "base/letters.h"
#include "base/text.h"
#include "units/parse.h"

#include <string.h>

/* Parts the lines of a title in its name. No cell holds one. */
#define LINE_END '\n'

static const char *tidied(Job *job, const char *text)
{
    if (strlen(text) > LONGEST_HEADING)
        return "";
    char *plain = text_untypeset(job, text_on_one_line(job, text_composed(job, text)));
    for (char *at = plain; *at; at++) {
        if (strchr("[{<", *at))
            *at = '(';
        if (strchr("]}>", *at))
            *at = ')';
    }
    return plain;
}

/* Up to the bracket that closes the one before `text`, or else to the end. */
static const char *enclosed(Job *job, const char *text)
{
    size_t length = 0;
    for (int depth = 1; text[length]; length++) {
        depth += (text[length] == '(') - (text[length] == ')');
        if (!depth)
            break;
    }
    return text_trimmed(job, text, length);
}

/* "(bar)" and "/bar" as "bar". */
static const char *bare_unit(Job *job, const char *cell)
{
    const char *unit = tidied(job, cell);
    return *unit == '(' ? enclosed(job, unit + 1) : unit + (*unit == '/');
}

/* The length of a sign of multiplication at `at`, or 0. The letter x is one only if it stands
 * apart. */
static size_t times_sign(const char *line, const char *at)
{
    if (text_starts(at, "×") || text_starts(at, "·"))
        return strlen("×");
    bool apart = at > line && (at[-1] == ' ' || at[-1] == '(');
    return *at == '*' || (lower_case(*at) == 'x' && apart);
}

/* Takes a scale off a symbol, as in "v × 10³" and "10³ v". In "p/10⁵ Pa" and "v (10⁻³ m³/kg)" the
 * scale is the unit's, and stays. */
static const char *without_scale(Job *job, const char *line, int *power)
{
    const char *rest = line;
    bool raised = text_starts(line, "10") && (line[2] == '^' || line[2] & 0x80);
    if ((raised || text_starts(line, "1000")) && power_of_ten_scan(job, &rest, power) &&
        (raised ? *rest != '\0' : lower_case(*skip_blanks(rest)) == 'v'))
        return skip_blanks(rest);
    int depth = 0;
    for (const char *at = line; *at; at++) {
        size_t sign = times_sign(line, at);
        depth += (*at == '(') - (*at == ')');
        rest = skip_blanks(at + sign);
        if (sign && text_starts(rest, "10") && power_of_ten_scan(job, &rest, power) &&
            (!depth || *rest == ')'))
            return text_replace(job, text_format(job, "%.*s%s", (int)(at - line), line, rest), "()",
                                "");
    }
    *power = 0;
    return line;
}

ColumnTitle column_title_of(Job *job, Names lines, const char *unit)
{
    ColumnTitle title = {
        .lines = lines, .text = text_join(job, lines, " "), .unit = bare_unit(job, unit)};
    Buffer name = {.job = job};
    for (int i = 0; i < lines.count; i++) {
        int power;
        if (i)
            buffer_char(&name, LINE_END);
        buffer_put(&name, without_scale(job, tidied(job, lines.at[i]), &power));
        title.power += power;
    }
    title.name = buffer_text(&name);
    title.words = word_list_of(title.name);
    return title;
}

ColumnTitle column_title_plain(Job *job, const char *line)
{
    Names lines = {0};
    PUSH(job, lines, line);
    return column_title_of(job, lines, "");
}

bool column_title_is(Job *job, const ColumnTitle *title, const char *name, bool wholly)
{
    const char *wanted = text_folded(job, tidied(job, name));
    for (int i = 0; *wanted && i <= title->lines.count; i++) {
        const char *line = text_folded(
            job, tidied(job, i < title->lines.count ? title->lines.at[i] : title->text));
        if (!text_starts(line, wanted))
            continue;
        const char *rest = skip_blanks(line + strlen(wanted));
        if (!*rest || (!wholly && strchr("(/,", *rest)))
            return true;
    }
    return false;
}

typedef struct {
    Job *job;
    UnitBasis basis;
    Quantity quantity;
    TitleUnit found;
} UnitSearch;

/* In a heading such as v_ft3_lb, the unit's first underscore is its stroke. */
static bool try_unit(UnitSearch *search, const char *name)
{
    Job *job = search->job;
    Unit *unit = &search->found.unit;
    const char *bar = strchr(name, '_');
    Names earlier = job->notes;
    job->notes = (Names){0};
    bool known = *name && unit_find_scaled(job, name, search->quantity, search->basis, unit);
    if (!known && bar)
        known = unit_find(job, text_format(job, "%.*s/%s", (int)(bar - name), name, bar + 1),
                          search->quantity, search->basis, unit);
    if (known) {
        search->found.written = name;
        search->found.notes = job->notes;
    }
    job->notes = earlier;
    return known;
}

/* The unit may be in brackets, or be all that follows a stroke, a comma or a space. */
static bool search_line(UnitSearch *search, const char *line)
{
    static const char SENSES[] = "G Ü A GAUGE GAGE ABS ABSOLU* REL RELATI* VAC VACUUM";
    Job *job = search->job;
    for (const char *at = line; *at; at++) {
        bool opens = *at == '(';
        if (!strchr("(/,_ -:", *at) || (!opens && *skip_blanks(at + 1) == '('))
            continue;
        /* As in "p (bar) g". */
        if (opens && !text_ends(at, ")") && try_unit(search, at))
            return true;
        const char *name = opens ? enclosed(job, at + 1) : skip_blanks(at + 1);
        if (opens || !search->found.stray) {
            bool after_word = text_starts(name, "in ") || text_starts(name, "en ");
            if (try_unit(search, name) || (after_word && try_unit(search, name + strlen("in "))))
                return true;
        }
        WordList words = word_list_of(name);
        bool is_sense = words.count == 1 && has_word(&words, SENSES);
        if ((opens || *at == '/') && *name && !is_sense)
            search->found.stray = or_else(search->found.stray, name);
        if (opens && *name)
            at = strstr(at, name) + strlen(name) - 1;
    }
    return false;
}

/* The text without the last place where `part` stands in it. */
static const char *without_last(Job *job, const char *text, const char *part)
{
    const char *last = NULL;
    for (const char *at = text; (at = strstr(at, part)); at++)
        last = at;
    return last ? text_format(job, "%.*s%s", (int)(last - text), text, last + strlen(part)) : text;
}

TitleUnit title_unit(Job *job, const Conditions *conditions, const ColumnTitle *title,
                     Quantity quantity)
{
    UnitSearch search = {job, conditions_basis(conditions), quantity, {.rest = title->name}};
    Names lines = text_split(job, title->name, LINE_END);
    for (int i = lines.count; i-- > 0 && !search.found.written;) {
        /* A lone letter on a line of its own is a symbol. */
        bool may_be_unit = lines.count > 1 && strlen(lines.at[i]) > 1;
        if (search_line(&search, lines.at[i]) ||
            (may_be_unit && try_unit(&search, bare_unit(job, lines.at[i]))))
            search.found.rest = without_last(job, title->name, search.found.written);
    }
    if (search.found.written || try_unit(&search, title->unit))
        search.found.stray = NULL;
    return search.found;
}

bool is_unit_cell(Job *job, const Conditions *conditions, const char *text, Quantity quantity)
{
    UnitSearch search = {job, conditions_basis(conditions), quantity, {.written = NULL}};
    return try_unit(&search, bare_unit(job, text));
}
