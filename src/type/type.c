#include "type/type.h"

#include "base/rich.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

#define SOFT_HYPHEN "\u00AD"
#define SCRIPT_SCALE 0.72
#define FRACTION_SCALE 0.88

#define SUM_SCALE 1.3

enum { SHORT_TEXT = 40, DEGREE = 0xB0, SUM = 0x2211 };

typedef struct {
    Type type;
    bool math;
    double rise;
    const Setter *setter;
} Pen;

static double set_span(Pen pen, const char **text, const char *end, double x);

static bool is_variable(uint32_t code)
{
    return (code < 128 && is_letter((char)code)) || (code >= 0x3B1 && code <= 0x3D6);
}

/* Figures keep their equal widths, and a space keeps its own. */
static bool kerns(const Glyph *glyph)
{
    return glyph->font && glyph->code != ' ' && !(glyph->code < 128 && is_digit((char)glyph->code));
}

/* Old Standard's degree sign is as wide as a figure, and would stand apart from its F or C. */
static double excess(int blank)
{
    return blank > 60 ? (blank - 60) / 1000.0 : 0;
}

static double set_fraction(Pen pen, const char **text, double x)
{
    Pen part = pen;
    part.type.size *= FRACTION_SCALE;
    part.setter = NULL;
    const char *above = *text;
    double over = set_span(part, text, NULL, 0);
    const char *below = ++*text;
    double under = set_span(part, text, NULL, 0);
    double size = pen.type.size, width = fmax(over, under) + 0.4 * size;
    if (pen.setter) {
        part.setter = pen.setter;
        part.rise = pen.rise + 0.62 * size;
        (void)set_span(part, &above, NULL, x + (width - over) / 2);
        part.rise = pen.rise - 0.62 * size;
        (void)set_span(part, &below, NULL, x + (width - under) / 2);
        pen.setter->bar(pen.setter->context, x + 0.1 * size, pen.rise + 0.27 * size,
                        width - 0.2 * size);
    }
    return x + width;
}

static Pen pen_for(Pen pen, char kind)
{
    if (kind == RICH_MATH || kind == RICH_UPRIGHT)
        pen.math = kind == RICH_MATH;
    if (kind == RICH_BOLD || kind == RICH_ITALIC)
        pen.type.slant = kind == RICH_BOLD ? BOLD : ITALIC;
    if (kind == RICH_SUB || kind == RICH_SUPER) {
        pen.rise += (kind == RICH_SUB ? -0.17 : 0.36) * pen.type.size;
        pen.type.size *= SCRIPT_SCALE;
    }
    return pen;
}

/* Whether a subscript begins here, and a superscript follows it at once. */
static bool has_both_scripts(const char *at)
{
    return *at == RICH_SUB && *rich_skip(at + 1) == RICH_SUPER;
}

/* Sets the two one above the other, from just inside the subscript. */
static double set_scripts(Pen pen, const char **text, double x)
{
    Pen below = pen_for(pen, RICH_SUB), above = pen_for(pen, RICH_SUPER);
    /* They are set further apart than one alone, and smaller, so that both fit between two lines.
     */
    below.rise -= 0.1 * pen.type.size;
    above.rise += 0.05 * pen.type.size;
    below.type.size = above.type.size = 0.66 * pen.type.size;
    double end = set_span(below, text, NULL, x);
    ++*text;
    if (memchr(*text, RICH_SUB, (size_t)(rich_skip(*text - 1) - *text)))
        above.rise += 0.12 * pen.type.size;
    return fmax(end, set_span(above, text, NULL, x + 0.07 * pen.type.size));
}

/* Sets the sign of a sum with its limits under and over it, from the first of them. */
static double set_sum(Pen pen, const char **text, double x)
{
    double size = pen.type.size;
    Pen limit = pen, sign = pen;
    limit.type.size *= SCRIPT_SCALE;
    sign.type.size *= SUM_SCALE;
    sign.rise -= 0.08 * size;
    const char *parts[] = {*text + 1, "∑", rich_skip(*text + 1) + 1};
    Pen pens[] = {limit, sign, limit};
    double widths[COUNT(parts)], widest = 0;
    pens[0].rise -= 1.0 * size;
    pens[2].rise += 1.1 * size;
    for (int i = 0; i < COUNT(parts); i++) {
        const char *part = parts[i];
        widths[i] = set_span((Pen){pens[i].type, pens[i].math, 0, NULL}, &part, NULL, 0);
        widest = fmax(widest, widths[i] + 0.2 * size);
    }
    for (int i = 0; i < COUNT(parts); i++)
        (void)set_span(pens[i], &parts[i], NULL, x + (widest - widths[i]) / 2);
    *text = parts[2];
    return x + widest;
}

/* Sets the span that `kind` has opened. */
static double set_opened(Pen pen, char kind, const char **text, double x)
{
    if (kind == RICH_NUMERATOR)
        return set_fraction(pen, text, x);
    if (has_both_scripts(*text - 1))
        return set_scripts(pen, text, x);
    return set_span(pen_for(pen, kind), text, NULL, x);
}

/* Sets up to `end`, or to the end of the span or text, and returns the new x. */
static double set_span(Pen pen, const char **text, const char *end, double x)
{
    const Glyph *last = NULL; /* if the next may be kerned against it */
    bool slanted = false;
    while (**text && *text != end) {
        char kind = **text;
        uint32_t code = text_next(text);
        /* An italic letter leans into a superscript or a prime. */
        if (slanted && (kind == RICH_SUPER || code == 0x2032 || code == 0x2033 || code == ')'))
            x += 0.07 * pen.type.size;
        if (kind == RICH_END)
            break;
        slanted = pen.math && is_variable(code);
        if (rich_opens(kind) || (code == SUM && has_both_scripts(*text))) {
            x = code == SUM ? set_sum(pen, text, x) : set_opened(pen, kind, text, x);
            last = NULL;
            continue;
        }
        if (code == 0xAD)
            continue;
        const Glyph *glyph = slanted ? typeface_variable(pen.type.face, code)
                                     : typeface_glyph(pen.type.face, pen.type.slant, code);
        bool trimmed = code == DEGREE && !pen.type.face->unkerned;
        if (trimmed)
            x -= excess(glyph->left) * pen.type.size;
        if (last && last->font == glyph->font && kerns(glyph))
            x += glyph_kerning(last, glyph) * pen.type.size / 1000;
        last = !pen.math && !pen.type.face->unkerned && kerns(glyph) ? glyph : NULL;
        if (pen.setter && glyph->font)
            pen.setter->glyph(pen.setter->context, glyph, x, pen.rise, pen.type.size);
        x += glyph->width * pen.type.size / 1000 +
             (pen.setter && code == ' ' && !pen.math ? pen.setter->spacing : 0);
        if (trimmed)
            x -= excess(glyph->right) * pen.type.size;
    }
    return x;
}

double type_set(Type type, const char *rich, const Setter *setter)
{
    return set_span((Pen){type, false, 0, setter}, &rich, NULL, 0);
}

double type_width(Type type, const char *rich)
{
    return type_set(type, rich, NULL);
}

static double width_of(Type type, const char *start, const char *end)
{
    return set_span((Pen){type, false, 0, NULL}, &start, end, 0);
}

/* Past one character, or one whole span. */
static const char *next_atom(const char *at)
{
    if (rich_opens(*at))
        return rich_skip(at + 1);
    (void)text_next(&at);
    return at;
}

/* The next place where a line may break. */
static const char *word_end(const char *at)
{
    while (*at == ' ')
        at++;
    /* A temperature keeps its unit with it. */
    for (const char *start = at;
         *at && (*at != ' ' || (is_digit(at[-1]) && text_starts(at + 1, "°")));) {
        bool breaks = at > start && (*at == '/' || text_starts(at, SOFT_HYPHEN) ||
                                     (*at == '-' && is_letter(at[1])));
        at = next_atom(at);
        if (breaks)
            break;
    }
    return at;
}

static bool ends_softly(const char *start, const char *end)
{
    return end - start >= 2 && *end && text_starts(end - 2, SOFT_HYPHEN);
}

/* As much as fits, but at least one step. */
static const char *fill(Type type, const char *start, double width,
                        const char *(*step)(const char *))
{
    const char *end = start;
    /* Kerning stops at a space, so only what follows the last one need be measured again. */
    const char *word = start;
    for (double settled = 0, used = 0; *end;) {
        const char *next = step(end);
        if (*end == ' ')
            word = end, settled = used;
        used = settled + width_of(type, word, next);
        if (end > start &&
            used + (ends_softly(end, next) ? type_width(type, "-") : 0) > width + 1e-6)
            break;
        end = next;
    }
    return end;
}

Names type_wrap(Type type, const char *rich, double width)
{
    Job *job = type.face->job;
    Names lines = {0};
    for (const char *start = skip_blanks(rich); *start;) {
        /* Most heads are short, and fit as they are. */
        size_t length = strlen(start);
        bool fits = length < SHORT_TEXT && type_width(type, start) <= width;
        const char *end = fits ? start + length : fill(type, start, width, word_end);
        if (!fits && width_of(type, start, end) > width + 1e-6)
            end = fill(type, start, width, next_atom);
        const char *line =
            *end || text_ends(start, " ") ? text_trimmed(job, start, (size_t)(end - start)) : start;
        if (strstr(line, SOFT_HYPHEN))
            line = text_replace(job, line, SOFT_HYPHEN, "");
        PUSH(job, lines, ends_softly(start, end) ? text_format(job, "%s-", line) : line);
        start = skip_blanks(end);
    }
    return lines;
}

double type_least_width(Type type, const char *rich)
{
    double widest = 0;
    for (const char *start = skip_blanks(rich); *start;) {
        const char *end = word_end(start);
        widest = fmax(widest, width_of(type, start, end) +
                                  (ends_softly(start, end) ? type_width(type, "-") : 0));
        start = skip_blanks(end);
    }
    return widest;
}

const char *type_shorten(Type type, const char *rich, double width)
{
    if (type_width(type, rich) <= width)
        return rich;
    const char *end = fill(type, rich, width - type_width(type, "…"), next_atom);
    return width < 4 * type.size ? ""
                                 : text_format(type.face->job, "%.*s…", (int)(end - rich), rich);
}

double type_line_height(Type type, const char *rich)
{
    for (const char *sum = strstr(rich, "∑"); sum; sum = strstr(sum + 1, "∑"))
        if (has_both_scripts(sum + strlen("∑")))
            return type.size * (strchr(rich, RICH_NUMERATOR) ? 3.2 : 2.9);
    return type.size * (strchr(rich, RICH_NUMERATOR) ? 2.6 : strchr(rich, RICH_SUB) ? 1.3 : 1.2);
}
