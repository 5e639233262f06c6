#include "layout/running.h"

#include "content/heads.h"
#include "type/lettering.h"

#include <math.h>

/* A two-way table is found by its isobars, and any other by its rows. */
static const SheetRow *end_row(const Piece *piece, bool last, int *column)
{
    const Panel *panel = piece->panel;
    const Table *table = panel->sheet->table;
    *column = table->stub;
    if (!table_is_two_way(table))
        return sheet_row(panel->sheet, 0,
                         panel->lines.at[piece->first + (last ? piece->count - 1 : 0)].slot);
    *column = table_block_column(table);
    return sheet_first_row(panel->sheet,
                           panel->columns.at[last ? panel->columns.count - 1 : 1].block);
}

static const char *page_range(const Document *document, const Page *page)
{
    const Piece *first = page->pieces.at, *last = first;
    /* The names of states and steps are in no order to be looked up by. */
    if (!first->panel || first->panel->sheet->table->cycle)
        return "";
    while (last + 1 < first + page->pieces.count && last[1].galley == first->galley)
        last++;
    int column;
    const SheetRow *from = end_row(first, false, &column), *to = end_row(last, true, &column);
    return rows_range(document->words, first->panel->sheet->table, from, to, column);
}

static void set_running_head(const Document *document, Page *page, int index)
{
    Type type = furniture_type(document);
    if (!page->pieces.count || page->drawn.items.count) {
        page->head = NULL;
        return;
    }
    page->range = type_shorten(type, page_range(document, page), document->width);
    double room = document->width - type_width(type, page->range) - 20;
    type.slant = ITALIC;
    page->head =
        type_shorten(type,
                     index % 2 && !document->book->lone ? document->content.title
                                                        : page->pieces.at[0].galley->exhibit->title,
                     room);
}

/* In points. A book of fewer pages is leafed through as quickly without tabs. */
enum {
    TAB_WIDTH = 19,
    TAB_HEIGHT = 34,
    LEAST_TAB_HEIGHT = 11,
    FEWEST_PAGES = 20,
    TAB_GRAY = 0x555555
};

/* Each table or chart that opens a page has its own step down the fore edge. */
static void set_tabs(const Document *document)
{
    const Pages *pages = &document->pages;
    int count = 0;
    const Galley *last = NULL;
    for (const Page *page = pages->at; page < pages->at + pages->count; page++) {
        count += page->pieces.count && page->pieces.at->galley != last;
        last = page->pieces.count ? page->pieces.at->galley : last;
    }
    double height = fmin(TAB_HEIGHT, (document->bottom - document->top) / count),
           top = document->top - height;
    if (!document->book->style->thumb_index ||
        document->back_page - document->front_pages < FEWEST_PAGES || count < 2 ||
        height < LEAST_TAB_HEIGHT || document->outer_margin < TAB_WIDTH + 4)
        return;
    last = NULL;
    for (int i = 0; i < pages->count; i++) {
        Page *page = &pages->at[i];
        if (!page->pieces.count || !page->pieces.at->galley)
            continue;
        top += page->pieces.at->galley != last ? height : 0;
        last = page->pieces.at->galley;
        double left = i % 2 ? 0 : document->book->paper.width - TAB_WIDTH,
               bleed = document->book->press.bleed;
        bool chart = last->exhibit->part->chart;
        Type type = {document->face, BOLD, 8};
        type.size *= fmin(1, (TAB_WIDTH - 4) / type_width(type, last->exhibit->number));
        page->tabs.job = document->job;
        canvas_box(&page->tabs, (Stroke){.colour = chart ? 0xCCCCCC : TAB_GRAY},
                   (Box){left - (i % 2 ? bleed : 0), top, left + TAB_WIDTH + (i % 2 ? 0 : bleed),
                         top + height - 1});
        canvas_lettering(&page->tabs, type,
                         (XY){left + TAB_WIDTH / 2.0, top + (height - 1) / 2 + 0.33 * type.size},
                         chart ? BLACK : WHITE, last->exhibit->number);
    }
}

void running_set(const Document *document)
{
    for (int i = document->front_pages; i < document->back_page; i++)
        set_running_head(document, &document->pages.at[i], i);
    set_tabs(document);
}
