#include "layout/sides.h"

#include "layout/page_draw.h"

/* Crop marks are this long, and keep at least this far from the trimmed page. */
#define MARK_LENGTH 14.0
#define MARK_CLEARANCE 8.5

static double mark_offset(const Press *press)
{
    return fmax(press->bleed, MARK_CLEARANCE);
}

Side side_of(const Book *book)
{
    const Press *press = &book->press;
    double margin = press->bleed > 0 ? mark_offset(press) + MARK_LENGTH : 0, bleed = press->bleed;
    Box trim = {margin, margin, margin + book->paper.width * (1 + press->booklet),
                margin + book->paper.height};
    return (Side){{trim.right + margin, trim.bottom + margin},
                  {trim.left - bleed, trim.top - bleed, trim.right + bleed, trim.bottom + bleed},
                  trim};
}

int sides_count(const Document *document)
{
    return document->pages.count / (1 + document->book->press.booklet);
}

/* How many pages of a booklet are folded together. */
static int gathering(const Document *document)
{
    return document->book->press.signature ? document->book->press.signature
                                           : document->pages.count;
}

/* A gathering's first side has its last page and its first, the next the second and the last but
 * one, and so on inward. */
int side_holding(const Document *document, int page)
{
    int size = gathering(document), within = page % size;
    if (!document->book->press.booklet)
        return page;
    return (page - within) / 2 + (within < size / 2 ? within : size - 1 - within);
}

static void draw_crop_marks(const Book *book, Box trim, Canvas *canvas)
{
    double near = mark_offset(&book->press), far = near + MARK_LENGTH;
    for (int corner = 0; corner < 4; corner++) {
        XY at = {corner % 2 ? trim.right : trim.left, corner / 2 ? trim.bottom : trim.top},
           outward = {corner % 2 ? 1 : -1, corner / 2 ? 1 : -1};
        canvas_rule(canvas, 0.25, (XY){at.x + near * outward.x, at.y},
                    (XY){at.x + far * outward.x, at.y});
        canvas_rule(canvas, 0.25, (XY){at.x, at.y + near * outward.y},
                    (XY){at.x, at.y + far * outward.y});
    }
}

void side_draw(const Document *document, int index, Canvas *canvas)
{
    const Book *book = document->book;
    Box trim = side_of(book).trim;
    canvas->items.count = 0;
    canvas->origin = (XY){0, 0};
    if (book->press.bleed > 0)
        draw_crop_marks(book, trim, canvas);
    if (!book->press.booklet) {
        document_draw_page(document, index, (XY){trim.left, trim.top}, canvas);
        return;
    }
    int size = gathering(document), within = index % (size / 2), first = 2 * (index - within);
    int early = first + within, late = first + size - 1 - within;
    /* A page of odd index has an even number, and stands on the left. */
    document_draw_page(document, early % 2 ? early : late, (XY){trim.left, trim.top}, canvas);
    document_draw_page(document, early % 2 ? late : early,
                       (XY){trim.left + book->paper.width, trim.top}, canvas);
}
