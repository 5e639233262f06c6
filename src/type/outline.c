#include "type/outline.h"

enum { MOST_POINTS = 20000 };
enum { ON_CURVE = 1, SHORT_X = 2, SHORT_Y = 4, REPEATED = 8, SAME_X = 16, SAME_Y = 32 };
enum { WIDE_OFFSETS = 1, BY_OFFSETS = 2, ONE_SCALE = 8, TWO_SCALES = 0x40, MATRIX = 0x80 };

static uint32_t next_byte(Span data, size_t *at)
{
    return (*at)++ < data.length ? data.bytes[*at - 1] : 0;
}

static double next_step(Span data, size_t *at, uint32_t flags, uint32_t is_short, uint32_t is_same)
{
    if (flags & is_short)
        return (flags & is_same ? 1.0 : -1.0) * next_byte(data, at);
    *at += flags & is_same ? 0 : 2;
    return flags & is_same ? 0 : (int16_t)read16(data, *at - 2);
}

static void add_simple(Job *job, Span data, Outline *outline)
{
    size_t contours = read16(data, 0), at = 10 + 2 * contours;
    int count = contours ? (int)read16(data, at - 2) + 1 : 0, first = outline->count;
    if (count < 1 || first + count > MOST_POINTS)
        return;
    uint32_t *flags = NEW(job, uint32_t, count), repeats = 0;
    at += 2 + read16(data, at);
    for (int i = 0; i < count; i++) {
        flags[i] = i && repeats ? flags[i - 1] : next_byte(data, &at);
        repeats = repeats ? repeats - 1 : flags[i] & REPEATED ? next_byte(data, &at) : 0;
    }
    double x = 0, y = 0;
    for (int i = 0; i < count; i++)
        PUSH(job, *outline,
             ((OutlinePoint){x += next_step(data, &at, flags[i], SHORT_X, SAME_X), 0,
                             flags[i] & ON_CURVE, false}));
    for (int i = 0; i < count; i++)
        outline->at[first + i].y = y += next_step(data, &at, flags[i], SHORT_Y, SAME_Y);
    for (size_t i = 0; i < contours; i++)
        if ((int)read16(data, 10 + 2 * i) < count)
            outline->at[first + (int)read16(data, 10 + 2 * i)].ends_contour = true;
}

static double fraction_at(Span data, size_t at)
{
    return (int16_t)read16(data, at) / 16384.0;
}

/* The glyph was found sound when it was opened, so its components do not lead back to it. */
static void add_glyph(Job *job, const Font *font, uint32_t index, Outline *outline)
{
    Span data = sfnt_glyph(font->file, index);
    if ((int16_t)read16(data, 0) >= 0)
        add_simple(job, data, outline);
    for (size_t at = 0; sfnt_next_component(data, &at);) {
        uint32_t flags = read16(data, at - 2), both = read16(data, at + 2);
        size_t scales = at + (flags & WIDE_OFFSETS ? 6 : 4);
        double dx = flags & WIDE_OFFSETS ? (int16_t)both : (int8_t)(both >> 8),
               dy = flags & WIDE_OFFSETS ? (int16_t)read16(data, at + 4) : (int8_t)both;
        double a = flags & (ONE_SCALE | TWO_SCALES | MATRIX) ? fraction_at(data, scales) : 1,
               b = flags & MATRIX ? fraction_at(data, scales + 2) : 0,
               c = flags & MATRIX ? fraction_at(data, scales + 4) : 0,
               d = flags & MATRIX       ? fraction_at(data, scales + 6)
                   : flags & TWO_SCALES ? fraction_at(data, scales + 2)
                                        : a;
        int first = outline->count;
        add_glyph(job, font, read16(data, at), outline);
        for (int i = first; i < outline->count; i++) {
            OutlinePoint point = outline->at[i];
            outline->at[i].x = a * point.x + c * point.y + (flags & BY_OFFSETS ? dx : 0);
            outline->at[i].y = b * point.x + d * point.y + (flags & BY_OFFSETS ? dy : 0);
        }
    }
}

Outline glyph_outline(Job *job, const Glyph *glyph)
{
    Outline outline = {0};
    double scale = 1000.0 / read16(sfnt_table(glyph->font->file, "head"), 18);
    add_glyph(job, glyph->font, glyph->index, &outline);
    for (int i = 0; i < outline.count; i++)
        outline.at[i].x *= scale, outline.at[i].y *= scale;
    return outline;
}
