#include "type/lettering.h"

#include "base/text.h"
#include "type/outline.h"

#include <math.h>

typedef LIST(XY) Points;

static XY between(OutlinePoint a, OutlinePoint b, double share)
{
    return (XY){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

/* At this size a parabola is well drawn by its middle and its end. */
static void add_contour(Job *job, Points *points, const OutlinePoint *contour, int count)
{
    for (int i = 0; i < count; i++) {
        OutlinePoint before = contour[(i + count - 1) % count], here = contour[i],
                     after = contour[(i + 1) % count];
        XY from = between(here, before, before.on_curve ? 1 : 0.5),
           to = between(here, after, after.on_curve ? 1 : 0.5);
        PUSH(job, *points,
             here.on_curve
                 ? (XY){here.x, here.y}
                 : (XY){(from.x + 2 * here.x + to.x) / 4, (from.y + 2 * here.y + to.y) / 4});
        if (!here.on_curve && !after.on_curve)
            PUSH(job, *points, to);
    }
}

void canvas_lettering(Canvas *canvas, Type type, XY at, Colour colour, const char *text)
{
    double scale = type.size / 1000;
    for (at.x -= type_width(type, text) / 2; *text;) {
        const Glyph *glyph = typeface_glyph(type.face, type.slant, text_next(&text));
        Outline outline = glyph->font ? glyph_outline(glyph->font->job, glyph) : (Outline){0};
        Points points = {0};
        for (int first = 0, i = 0; i < outline.count; i++) {
            if (!outline.at[i].ends_contour)
                continue;
            if (first)
                PUSH(canvas->job, points, PEN_UP);
            add_contour(canvas->job, &points, outline.at + first, i + 1 - first);
            first = i + 1;
        }
        for (int i = 0; i < points.count; i++)
            points.at[i] = (XY){at.x + scale * points.at[i].x, at.y - scale * points.at[i].y};
        if (points.count)
            canvas_path(canvas, (Stroke){.colour = colour}, points.at, points.count);
        at.x += scale * glyph->width;
    }
}
