#include "type/type.h"

#include "base/rich.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

#define SOFT_HYPHEN "\u00AD"
#define SCRIPT_SCALE 0.72
#define FRACTION_SCALE 0.88

enum { SHORT_TEXT = 40, DEGREE = 0xB0 };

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
        if (rich_opens(kind)) {
            x = kind == RICH_NUMERATOR ? set_fraction(pen, text, x)
                                       : set_span(pen_for(pen, kind), text, NULL, x);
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
    return type.size * (strchr(rich, RICH_NUMERATOR) ? 2.6 : strchr(rich, RICH_SUB) ? 1.3 : 1.2);
}
