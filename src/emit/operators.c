#include "emit/operators.h"

#include "base/number.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_STRETCH = 32 };

/* Text of one font, size and baseline runs on in one TJ, whatever items it comes from, so a row of
 * a table is a single operator. */
typedef struct {
    Buffer *out;
    double height;
    XY origin;           /* of the item in hand, on the page */
    double cosine, sine; /* of its angle */
    const Font *font;
    double size;
    bool in_text, in_run;
    XY pen; /* where the run has got to */
    Stroke stroke;
    Colour fill;
    uint64_t fonts;
    LIST(Box) bars; /* of fractions, drawn once the text is done */
} Page;

static void put_number(Buffer *out, double value, int decimals)
{
    char figure[FIGURE_SIZE];
    int length = figure_write(figure, value, (Precision){DECIMALS, decimals});
    while (decimals && figure[length - 1] == '0')
        length--;
    length -= figure[length - 1] == '.';
    figure[length++] = ' ';
    buffer_write(out, figure, (size_t)length);
}

/* Black and gray are one ink, and not a mixture for the printer to separate. */
static void put_colour(Buffer *out, Colour colour, bool of_stroke)
{
    bool gray = colour == (colour & 0xFF) * 0x010101;
    for (int shift = gray ? 0 : 16; shift >= 0; shift -= 8)
        put_number(out, (colour >> shift & 0xFF) / 255.0, 3);
    buffer_put(out, gray ? of_stroke ? "G " : "g " : of_stroke ? "RG " : "rg ");
}

void operators_path(Buffer *out, const Item *item, double height, Stroke *last)
{
    Stroke stroke = item->stroke;
    bool filled = stroke.width == 0;
    if (filled) {
        buffer_put(out, "q ");
        put_colour(out, stroke.colour, false);
    } else if (stroke.width != last->width || stroke.colour != last->colour ||
               stroke.dash != last->dash || stroke.gap != last->gap) {
        put_number(out, stroke.width, 2);
        buffer_put(out, "w ");
        put_colour(out, stroke.colour, true);
        buffer_format(out, stroke.dash > 0 ? "[%g %g] 0 d " : "[] 0 d ", stroke.dash, stroke.gap);
        *last = stroke;
    }
    for (int i = 0; i < item->count; i++) {
        if (isnan(item->points[i].x))
            continue;
        put_number(out, item->points[i].x, 2);
        put_number(out, height - item->points[i].y, 2);
        buffer_put(out, !i || isnan(item->points[i - 1].x) ? "m " : i % 6 ? "l " : "l\n");
    }
    const XY *end = &item->points[item->count - 1];
    buffer_put(out, filled ? "f Q\n"
                    : item->count > 2 && end->x == item->points->x && end->y == item->points->y
                        ? "s\n"
                        : "S\n");
}

void operators_picture(Buffer *out, Box box, double height)
{
    const double matrix[] = {box.right - box.left, 0,        0,
                             box.bottom - box.top, box.left, height - box.bottom};
    buffer_put(out, "q ");
    for (int i = 0; i < COUNT(matrix); i++)
        put_number(out, matrix[i], 2);
    buffer_put(out, "cm /Logo Do Q\n");
}

static void end_run(Page *page)
{
    if (page->in_run)
        buffer_put(page->out, ")]TJ\n");
    page->in_run = false;
}

static void choose_font(Page *page, const Font *font, double size)
{
    end_run(page);
    if (font == page->font && size == page->size)
        return;
    buffer_put(page->out, "/F");
    put_number(page->out, font->number, 0);
    put_number(page->out, size, 3);
    buffer_put(page->out, "Tf ");
    page->fonts |= UINT64_C(1) << font->number % 64;
    page->font = font;
    page->size = size;
}

static void start_run(Page *page, const Font *font, double size, XY at)
{
    Buffer *out = page->out;
    choose_font(page, font, size);
    const double matrix[] = {page->cosine, page->sine, -page->sine, page->cosine};
    for (int i = 0; i < COUNT(matrix) && page->sine != 0; i++)
        put_number(out, matrix[i], 5);
    buffer_put(out, page->sine != 0 ? "" : "1 0 0 1 ");
    put_number(out, page->origin.x + at.x * page->cosine - at.y * page->sine, 2);
    put_number(out, page->origin.y + at.x * page->sine + at.y * page->cosine, 2);
    buffer_put(out, "Tm[(");
    page->in_run = true;
}

static inline int write_code(char *bytes, const Glyph *glyph)
{
    int length = 0;
    uint16_t cid = glyph->cid ? glyph->cid : glyph_cid(glyph);
    for (int shift = 8; shift >= 0; shift -= 8) {
        char byte = (char)(cid >> shift);
        if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r')
            bytes[length++] = '\\';
        bytes[length++] = (char)(byte == '\r' ? 'r' : byte);
    }
    return length;
}

/* A whole number of thousandths of an em, between two strings of a run. */
static void put_shift(Buffer *out, int shift)
{
    char digits[12], *first = digits + sizeof digits, *at = buffer_room(out, sizeof digits + 3);
    for (int left = abs(shift); left || first == digits + sizeof digits; left /= 10)
        *--first = (char)('0' + left % 10);
    *at++ = ')';
    *at = '-';
    for (at += shift < 0; first < digits + sizeof digits;)
        *at++ = *first++;
    *at++ = '(';
    out->length = (size_t)(at - out->bytes);
}

static void put_glyph(void *context, const Glyph *glyph, double x, double y, double size)
{
    Page *page = context;
    XY at = {page->origin.x + x, page->origin.y + y};
    if (!page->in_run || glyph->font != page->font || size != page->size || at.y != page->pen.y) {
        start_run(page, glyph->font, size, (XY){x, y});
        page->pen = at;
    } else if (fabs(at.x - page->pen.x) > 0.01) {
        double exact = (page->pen.x - at.x) * 1000 / size;
        int shift = (int)(exact + copysign(0.5, exact));
        put_shift(page->out, shift);
        page->pen.x -= shift * size / 1000;
    }
    page->out->length += (size_t)write_code(buffer_room(page->out, 4), glyph);
    page->pen.x += glyph->width * size / 1000;
}

/* Nearly all of a book is figures. After its first glyph, a figure's follow with no shift, so long
 * as they are of one font. */
static void put_figure(Page *page, Type type, const char *figure, bool decimal_comma)
{
    for (int width = 0; *figure;) {
        const Glyph *glyph = figure_glyph(type, *figure++, decimal_comma);
        if (glyph->font)
            put_glyph(page, glyph, width * type.size / 1000, 0, type.size);
        int start = width += glyph->width;
        char *at = buffer_room(page->out, 4 * (size_t)LONGEST_STRETCH);
        for (int i = 0; i < LONGEST_STRETCH && *figure && glyph->font; i++, figure++) {
            const Glyph *next = figure_glyph(type, *figure, decimal_comma);
            if (next->font != glyph->font)
                break;
            at += write_code(at, next);
            width += next->width;
        }
        page->out->length = (size_t)(at - page->out->bytes);
        page->pen.x += (width - start) * type.size / 1000;
    }
}

static void note_bar(void *context, double x, double y, double width)
{
    Page *page = context;
    double left = page->origin.x + x * page->cosine - y * page->sine,
           top = page->height - (page->origin.y + x * page->sine + y * page->cosine);
    PUSH(page->out->job, page->bars,
         ((Box){left, top, left + width * page->cosine, top - width * page->sine}));
}

static void put_text(Page *page, const Item *item, bool decimal_comma)
{
    if (!page->in_text)
        buffer_put(page->out, "BT\n");
    page->in_text = true;
    if (item->angle != 0 || page->sine != 0 || item->stroke.colour != page->fill)
        end_run(page);
    if (item->stroke.colour != page->fill)
        put_colour(page->out, page->fill = item->stroke.colour, false);
    page->cosine = item->angle == 0 ? 1 : cos(item->angle * PI / 180);
    page->sine = item->angle == 0 ? 0 : sin(item->angle * PI / 180);
    double back = item->align == 0 ? 0 : item->align * type_width(item->type, item->text);
    page->origin =
        (XY){item->at.x - back * page->cosine, page->height - item->at.y - back * page->sine};
    if (item->kind == TEXT_ITEM)
        (void)type_set(item->type, item->text, &(Setter){put_glyph, note_bar, page, item->spacing});
    else
        put_figure(page, item->type, item->text, decimal_comma);
}

static void end_text(Page *page)
{
    end_run(page);
    if (page->in_text)
        buffer_put(page->out, "ET\n");
    page->in_text = false;
}

uint64_t operators_page(Buffer *out, const Canvas *canvas, double height, bool decimal_comma)
{
    Page page = {.out = out, .height = height};
    buffer_put(out, "1 j\n");
    for (const Item *item = canvas->items.at; item && item < canvas->items.at + canvas->items.count;
         item++) {
        if (item->kind == PATH_ITEM) {
            end_text(&page);
            operators_path(out, item, height, &page.stroke);
        } else if (item->kind == PICTURE_ITEM) {
            end_text(&page);
            operators_picture(out, (Box){item->at.x, item->at.y, item->points->x, item->points->y},
                              height);
        } else if (item->kind != LINK_ITEM && *item->text) {
            put_text(&page, item, decimal_comma);
        }
    }
    end_text(&page);
    for (int i = 0; i < page.bars.count; i++) {
        Box bar = page.bars.at[i];
        operators_path(out,
                       &(Item){.stroke = {.width = 0.4},
                               .points = (XY[]){{bar.left, bar.top}, {bar.right, bar.bottom}},
                               .count = 2},
                       height, &page.stroke);
    }
    return page.fonts;
}
