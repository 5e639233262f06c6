#include "type/canvas.h"

static XY placed(const Canvas *canvas, XY point)
{
    return (XY){point.x + canvas->origin.x, point.y + canvas->origin.y};
}

Item *canvas_text(Canvas *canvas, Type type, XY at, double align, const char *rich)
{
    PUSH(canvas->job, canvas->items,
         ((Item){.kind = TEXT_ITEM,
                 .at = placed(canvas, at),
                 .text = rich,
                 .type = type,
                 .align = align}));
    return &canvas->items.at[canvas->items.count - 1];
}

double canvas_lines(Canvas *canvas, Type type, XY top, double align, Names lines)
{
    for (int i = 0; i < lines.count; i++) {
        double height = type_line_height(type, lines.at[i]);
        canvas_text(canvas, type, (XY){top.x, top.y + height / 2 + 0.26 * type.size}, align,
                    lines.at[i]);
        top.y += height;
    }
    return top.y;
}

double lines_height(Type type, Names lines)
{
    double height = 0;
    for (int i = 0; i < lines.count; i++)
        height += type_line_height(type, lines.at[i]);
    return height;
}

void canvas_path(Canvas *canvas, Stroke stroke, const XY *points, int count)
{
    XY *kept = NEW(canvas->job, XY, count);
    for (int i = 0; i < count; i++)
        kept[i] = placed(canvas, points[i]);
    PUSH(canvas->job, canvas->items,
         ((Item){.kind = PATH_ITEM, .stroke = stroke, .points = kept, .count = count}));
}

void canvas_rule(Canvas *canvas, double width, XY from, XY to)
{
    canvas_path(canvas, (Stroke){.width = width}, (XY[]){from, to}, 2);
}

void canvas_box(Canvas *canvas, Stroke stroke, Box box)
{
    canvas_path(canvas, stroke,
                (XY[]){{box.left, box.top},
                       {box.right, box.top},
                       {box.right, box.bottom},
                       {box.left, box.bottom},
                       {box.left, box.top}},
                5);
}

void canvas_link(Canvas *canvas, Box box, const int *target)
{
    XY *corner = NEW(canvas->job, XY, 1);
    *corner = placed(canvas, (XY){box.right, box.bottom});
    PUSH(canvas->job, canvas->items,
         ((Item){.kind = LINK_ITEM,
                 .at = placed(canvas, (XY){box.left, box.top}),
                 .points = corner,
                 .count = 1,
                 .target = target}));
}

void canvas_picture(Canvas *canvas, Box box, const Picture *picture)
{
    canvas_link(canvas, box, NULL);
    canvas->items.at[canvas->items.count - 1].kind = PICTURE_ITEM;
    canvas->items.at[canvas->items.count - 1].picture = picture;
}

void canvas_include(Canvas *canvas, const Canvas *other, XY at)
{
    XY origin = canvas->origin;
    canvas->origin = placed(canvas, at);
    for (int i = 0; i < other->items.count; i++) {
        Item item = other->items.at[i];
        XY *points = item.count ? NEW(canvas->job, XY, item.count) : NULL;
        for (int k = 0; k < item.count; k++)
            points[k] = placed(canvas, item.points[k]);
        item.at = placed(canvas, item.at);
        item.points = points;
        PUSH(canvas->job, canvas->items, item);
    }
    canvas->origin = origin;
}
