/* A page as SVG. Its letters are outlines, so that it needs no font, and the same words lie over
 * them unseen, to be found, selected and read aloud. */
#include "base/rich.h"
#include "emit/format.h"
#include "layout/sides.h"
#include "type/outline.h"

typedef struct {
    Job *job;
    Buffer body, shapes;
    LIST(const Glyph *) defined;
    double size; /* of the item in hand, whose thousandths are the units of its group */
} Drawing;

static void put_number(Buffer *out, const char *before, double value)
{
    char figure[FIGURE_SIZE];
    (void)figure_write_short(figure, rint(100 * value) / 100, 9);
    buffer_put(out, before);
    buffer_put(out, figure);
}

static void put_point(Buffer *out, const char *command, double x, double y)
{
    put_number(out, command, x);
    put_number(out, " ", y);
}

static XY on_grid(double x, double y)
{
    return (XY){rint(100 * x) / 100, rint(-100 * y) / 100};
}

/* Between two control points the curve passes through their middle. Each step is from the `pen`, so
 * that an outline can be begun anywhere. */
static void put_contour(Buffer *out, const OutlinePoint *points, int count, XY *pen)
{
    XY start = *pen;
    for (int i = -1; i < count; i++) {
        OutlinePoint here = points[(i + count) % count], next = points[(i + 1) % count];
        double share = here.on_curve ? 0 : next.on_curve ? 1 : 0.5;
        XY control = on_grid(here.x, here.y),
           end = on_grid(here.x + share * (next.x - here.x), here.y + share * (next.y - here.y));
        if (i >= 0 && here.on_curve && !points[(i + count - 1) % count].on_curve)
            continue;
        if (i >= 0 && !here.on_curve)
            put_point(out, "q", control.x - pen->x, control.y - pen->y);
        put_point(out, i < 0 ? "m" : here.on_curve ? "l" : " ", end.x - pen->x, end.y - pen->y);
        *pen = end;
        start = i < 0 ? end : start;
    }
    buffer_put(out, "z");
    *pen = start;
}

static void define(Drawing *drawing, const Glyph *glyph)
{
    for (int i = 0; i < drawing->defined.count; i++)
        if (drawing->defined.at[i]->font == glyph->font &&
            drawing->defined.at[i]->index == glyph->index)
            return;
    PUSH(drawing->job, drawing->defined, glyph);
    Outline outline = glyph_outline(drawing->job, glyph);
    XY pen = {0, 0};
    buffer_format(&drawing->shapes, "<path id=\"g%d-%d\" d=\"", glyph->font->number, glyph->index);
    for (int first = 0, i = 0; i < outline.count; i++) {
        if (outline.at[i].ends_contour) {
            put_contour(&drawing->shapes, outline.at + first, i + 1 - first, &pen);
            first = i + 1;
        }
    }
    buffer_put(&drawing->shapes, "\"/>\n");
}

static void put_glyph(void *context, const Glyph *glyph, double x, double y, double size)
{
    Drawing *drawing = context;
    if (glyph->code == ' ')
        return;
    define(drawing, glyph);
    Buffer *out = &drawing->body;
    put_number(out, "<use xlink:href=\"#g", glyph->font->number);
    put_number(out, "-", glyph->index);
    if (size == drawing->size && y == 0) {
        put_number(out, "\" x=\"", 1000 * x / size);
        buffer_put(out, "\"/>");
        return;
    }
    put_point(out, "\" transform=\"translate(", 1000 * x / drawing->size,
              -1000 * y / drawing->size);
    buffer_format(out, ")scale(%s)\"/>", figure_short(drawing->job, size / drawing->size, 5));
}

static void put_bar(void *context, double x, double y, double width)
{
    Drawing *drawing = context;
    double scale = 1000 / drawing->size;
    put_point(&drawing->body, "<path d=\"M", scale * x, -scale * (y + 0.2));
    put_number(&drawing->body, "h", scale * width);
    put_number(&drawing->body, "v", scale * 0.4);
    put_number(&drawing->body, "h", -scale * width);
    buffer_put(&drawing->body, "Z\"/>");
}

static void put_text(Drawing *drawing, const Words *words, const Item *item)
{
    Job *job = drawing->job;
    Buffer *out = &drawing->body;
    const char *text = item->kind == FIGURE_ITEM ? words_figure(words, item->text) : item->text;
    double width = 0;
    drawing->size = item->type.size;
    buffer_format(out, "<g fill=\"#%06X\"", item->stroke.colour);
    put_point(out, " transform=\"translate(", item->at.x, item->at.y);
    if (item->angle != 0)
        put_number(out, ")rotate(", -item->angle);
    if (item->align != 0)
        put_number(out, ")translate(", -item->align * type_width(item->type, item->text));
    buffer_format(out, ")scale(%s)\">", figure_short(job, drawing->size / 1000, 6));
    if (item->kind == TEXT_ITEM)
        width = type_set(item->type, text, &(Setter){put_glyph, put_bar, drawing, item->spacing});
    for (const char *at = item->text; item->kind == FIGURE_ITEM && *at; at++) {
        const Glyph *glyph = figure_glyph(item->type, *at, words->decimal_comma);
        if (glyph->font)
            put_glyph(drawing, glyph, width, 0, drawing->size);
        width += glyph->width * drawing->size / 1000;
    }
    put_number(out, "<text fill-opacity=\"0\" font-size=\"1000\" textLength=\"",
               1000 * width / drawing->size);
    buffer_format(out, "\">%s</text></g>\n", text_as_xml(job, rich_plain(job, text)));
}

static void put_path(Buffer *out, const Item *item)
{
    Stroke stroke = item->stroke;
    const XY *end = &item->points[item->count - 1];
    buffer_put(out, "<path d=\"");
    for (int i = 0; i < item->count; i++)
        if (!isnan(item->points[i].x))
            put_point(out, i && !isnan(item->points[i - 1].x) ? "L" : "M", item->points[i].x,
                      item->points[i].y);
    buffer_put(out, item->count > 2 && end->x == item->points->x && end->y == item->points->y ? "Z"
                                                                                              : "");
    buffer_format(out, stroke.width == 0 ? "\" fill=\"#%06X" : "\" fill=\"none\" stroke=\"#%06X",
                  stroke.colour);
    if (stroke.width != 0)
        put_number(out, "\" stroke-width=\"", stroke.width);
    if (stroke.dash > 0)
        put_point(out, "\" stroke-dasharray=\"", stroke.dash, stroke.gap);
    buffer_put(out, "\"/>\n");
}

static void put_picture(Buffer *out, const Item *item)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    Span file = item->picture->file;
    put_number(out, "<image x=\"", item->at.x);
    put_number(out, "\" y=\"", item->at.y);
    put_number(out, "\" width=\"", item->points->x - item->at.x);
    put_number(out, "\" height=\"", item->points->y - item->at.y);
    /* The file may be in color where the book is not. */
    buffer_put(out, item->picture->channels == 1 ? "\" style=\"filter:grayscale(1)" : "");
    buffer_format(out, "\" xlink:href=\"data:image/%s;base64,",
                  item->picture->jpeg ? "jpeg" : "png");
    for (size_t at = 0; at < file.length; at += 3) {
        uint32_t three = 0;
        for (size_t i = at; i < at + 3; i++)
            three = three << 8 | (i < file.length ? file.bytes[i] : 0);
        for (size_t i = 0; i < 4; i++)
            buffer_char(out,
                        (char)(at + i <= file.length ? DIGITS[three >> (18 - 6 * i) & 63] : '='));
    }
    buffer_put(out, "\"/>\n");
}

typedef struct {
    const Edition *edition;
    int index;
    Sink *sink;
} PageRequest;

static bool write_page(Job *job, void *context)
{
    const PageRequest *request = context;
    const Edition *edition = request->edition;
    Sink *sink = request->sink;
    Words words = *edition->words;
    words.job = job;
    Canvas canvas = {.job = job};
    Drawing drawing = {job, {.job = job}, {.job = job}, {0}, 0};
    XY size = side_of(edition->book).size;
    const char *width = figure_short(job, size.x, 7), *height = figure_short(job, size.y, 7);
    side_draw(edition->document, request->index, &canvas);
    for (int i = 0; i < canvas.items.count; i++) {
        const Item *item = &canvas.items.at[i];
        if (item->kind == PATH_ITEM)
            put_path(&drawing.body, item);
        else if (item->kind == PICTURE_ITEM)
            put_picture(&drawing.body, item);
        else if (item->kind != LINK_ITEM && *item->text)
            put_text(&drawing, &words, item);
    }
    sink_put(sink,
             text_format(job,
                         "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                         "xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%spt\" "
                         "height=\"%spt\" viewBox=\"0 0 %s %s\" stroke-linejoin=\"round\">\n"
                         "<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" "
                         "fill=\"#FFFFFF\"/>\n<defs>\n",
                         width, height, width, height,
                         text_as_xml(job, rich_plain(job, edition->document->content.title))));
    sink_put(sink, buffer_text(&drawing.shapes));
    sink_put(sink, "</defs>\n");
    sink_put(sink, buffer_text(&drawing.body));
    sink_put(sink, "</svg>\n");
    return true;
}

/* A page takes over a megabyte to write, which is given back before the next. */
static bool emit_page(const Edition *edition, int index, Sink *sink)
{
    return job_scratch(edition->job, write_page, &(PageRequest){edition, index, sink});
}

const Format SVG_FORMAT = {.name = "svg",
                           .extension = "svg",
                           .uses = FOR_TABLES | FOR_CHARTS | FOR_REPORTS | FOR_LOGS,
                           .paged = true,
                           .page = emit_page};
