#include "layout/page_draw.h"

#include "layout/panel_draw.h"

static void draw_piece(const Document *document, const Piece *piece, Canvas *canvas)
{
    const Galley *galley = piece->galley;
    bool flush = galley->face->style->caption == FLUSH_CAPTION;
    double y = piece->top, width = piece->panel ? piece->panel->width : galley->size.x;
    for (int i = 0; piece->caption && i < piece->caption->count; i++) {
        const CaptionLine *line = &piece->caption->at[i];
        canvas_text(canvas, line->type,
                    (XY){flush ? 0 : document->width / 2, y + 0.85 * line->type.size},
                    flush ? LEFT : CENTRE, line->text);
        y += 1.4 * line->type.size;
    }
    XY at = {flush ? 0 : (document->width - width) / 2,
             piece->top + caption_height(piece->caption)};
    if (piece->panel)
        panel_draw(piece->panel, piece->first, piece->count, canvas, at);
    else
        canvas_include(canvas, &galley->drawing, at);
    y = at.y +
        (piece->panel ? panel_height(piece->panel, piece->first, piece->count) : galley->size.y);
    if (piece->noted)
        (void)canvas_lines(canvas, note_type(galley), (XY){0, y + NOTE_GAP}, LEFT,
                           galley->note_lines[piece->note]);
}

/* The range stands at the outer edge, where a thumb looks for it. */
static void draw_furniture(const Document *document, const Page *page, int index, Canvas *canvas)
{
    Type type = furniture_type(document);
    double outer = index % 2 ? LEFT : RIGHT,
           baseline = document->top_margin + 0.8 * (document->book->style->text_size - 1.5);
    if (!page->unnumbered)
        canvas_text(canvas, type,
                    (XY){outer * document->width,
                         document->book->paper.height - document->bottom_margin - 0.25 * type.size},
                    outer, document_folio(document, index));
    if (!page->head)
        return;
    canvas_text(canvas, type, (XY){outer * document->width, baseline}, outer, page->range);
    type.slant = ITALIC;
    canvas_text(canvas, type, (XY){(1 - outer) * document->width, baseline}, 1 - outer, page->head);
}

void document_draw_page(const Document *document, int index, XY corner, Canvas *canvas)
{
    const Page *page = &document->pages.at[index];
    canvas->origin = corner;
    canvas_include(canvas, &page->tabs, (XY){0, 0});
    canvas->origin =
        (XY){corner.x + (index % 2 ? document->outer_margin : document->inner_margin), corner.y};
    draw_furniture(document, page, index, canvas);
    canvas_include(canvas, &page->drawn, (XY){0, 0});
    for (int i = 0; i < page->pieces.count; i++)
        draw_piece(document, &page->pieces.at[i], canvas);
}
