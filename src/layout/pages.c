#include "layout/pages.h"

#include "content/heads.h"
#include "layout/plan.h"
#include "layout/widths.h"

#include <math.h>

/* Between two pieces on one page, in points. */
#define PIECE_GAP 16.0

/* How far the lines may be opened to fill a page, as a share of the style's leading. */
#define WIDEST_LEADING 1.14

enum { FEWEST_LINES = 3 };

typedef struct {
    Document *document;
    Pages *pages;
    double y; /* below the last piece of the page in hand, without its note */

} Breaker;

static Page *current(const Breaker *breaker)
{
    return &breaker->pages->at[breaker->pages->count - 1];
}

static void new_page(Breaker *breaker)
{
    Document *document = breaker->document;
    PUSH(document->job, *breaker->pages,
         ((Page){.drawn = {.job = document->job}, .head = "", .range = ""}));
    breaker->y = document->top;
}

static void turn_page(Breaker *breaker)
{
    if (current(breaker)->pieces.count)
        new_page(breaker);
}

/* The piece as it would stand next on the page in hand. */
static Piece next_piece(const Breaker *breaker, const Galley *galley)
{
    const Page *page = current(breaker);
    const Galley *above =
        page->pieces.count ? page->pieces.at[page->pieces.count - 1].galley : NULL;
    Piece piece = {.galley = galley,
                   .caption = &galley->captions[galley->page >= 0],
                   .top = breaker->y,
                   .note = galley->note};
    if (above == galley)
        piece.caption = NULL;
    if (above)
        piece.top += above == galley ? 0.6 * PIECE_GAP : note_height(above) + PIECE_GAP;
    return piece;
}

static double room_for(const Breaker *breaker, const Galley *galley)
{
    Piece piece = next_piece(breaker, galley);
    return breaker->document->bottom - piece.top - caption_height(piece.caption) -
           note_height(galley);
}

static void place(Breaker *breaker, Galley *galley, const Panel *panel, int first, int count)
{
    Page *page = current(breaker);
    Piece piece = next_piece(breaker, galley);
    piece.panel = panel ? panel_for_lines(panel, first, count) : NULL;
    piece.first = first;
    piece.count = count;
    for (int i = first; i < first + count; i++)
        if (panel->lines.at[i].conjecture)
            piece.note = galley->exhibit->daggered_note;
    if (!piece.caption) {
        /* The note moves down to this piece, and must still explain any daggers above. */
        Piece *above = &page->pieces.at[page->pieces.count - 1];
        if (above->note == galley->exhibit->daggered_note)
            piece.note = above->note;
        above->note = NULL;
    }
    PUSH(breaker->document->job, page->pieces, piece);
    galley->page = galley->page < 0 ? breaker->pages->count - 1 : galley->page;
    breaker->y = piece.top + caption_height(piece.caption) +
                 (panel ? panel_height(panel, first, count) : galley->size.y);
}

/* How many lines from `first` go in `room`: whole groups of five, and none left lonely after them.
 */
static int lines_within(const Panel *panel, int first, double room)
{
    int left = panel->lines.count - first, count = 0;
    double spare = (room - panel_height(panel, 0, 0)) / panel->leading + 1e-9;
    for (; count < left; count++) {
        spare -= 1 + (count && panel->lines.at[first + count].gap ? GROUP_GAP : 0);
        if (spare < 0)
            break;
    }
    if (count == left)
        return count;
    int fitting =
        left - count < FEWEST_LINES && left >= 2 * FEWEST_LINES ? left - FEWEST_LINES : count;
    for (count = fitting; count >= FEWEST_LINES; count--)
        if (panel->lines.at[first + count].gap)
            return count;
    return fitting;
}

static int count_pages(const Panel *panel, double first_room, double room)
{
    int pages = 0;
    for (int first = 0, count; first < panel->lines.count; first += count) {
        count = lines_within(panel, first, pages++ ? room : first_room);
        if (count < FEWEST_LINES && count < panel->lines.count - first)
            return -1;
    }
    return pages;
}

static double leading_to_fill(const Panel *panel, int first, int count, double room)
{
    double fixed = panel_height(panel, 0, 0);
    return panel->leading * (room - fixed) / (panel_height(panel, first, count) - fixed);
}

static double closest_leading(const Panel *panel)
{
    return fmax(CLOSEST_LEADING * panel->leading, 1.13 * panel->size);
}

/* Whether the whole panel goes in `room`, with its lines closed up if need be. One that
 * would leave too little room for another opens its lines instead. */
static bool squeeze_into(Panel *panel, double room)
{
    double ratio = leading_to_fill(panel, 0, panel->lines.count, room) / panel->leading;
    double leading =
        panel->leading * fmin(ratio < 1.45 && panel->lines.count > 25 ? WIDEST_LEADING : 1, ratio);
    if (leading < closest_leading(panel))
        return false;
    panel->leading = leading;
    return true;
}

/* Closes the lines of a short table up a little if that saves a page. Then it opens them as far as
 * that many pages allow, and shares an isobar's lines evenly among its pages. Returns how much of a
 * page to fill. */
static double fit_leading(Panel *panel, double first_room, double room)
{
    double usual = panel->leading;
    panel->leading = closest_leading(panel);
    int fewest = count_pages(panel, first_room, room);
    double tight = panel->leading;
    panel->leading = usual;
    int pages = count_pages(panel, first_room, room);
    if (fewest < 0)
        return 0;
    pages = pages < 0 || fewest <= 4 ? fewest : pages;
    double widest = pages > 1 ? WIDEST_LEADING * usual : usual;
    for (int step = 0; step <= 20; step++) {
        panel->leading = widest + (tight - widest) * step / 20;
        int taken = count_pages(panel, first_room, room);
        if (taken > 0 && taken <= pages)
            break;
    }
    double share = 1;
    while (table_is_two_way(panel->sheet->table) && pages > 1 &&
           count_pages(panel, (share - 0.02) * first_room, (share - 0.02) * room) ==
               count_pages(panel, first_room, room))
        share -= 0.02;
    return share;
}

/* The parts of a table too wide for one page go on facing pages, with the same lines on each. */
static bool place_panels(Breaker *breaker, Galley *galley, Panel *parts)
{
    Document *document = breaker->document;
    Panel *tallest = parts;
    if (parts->parts == 1 && squeeze_into(parts, room_for(breaker, galley))) {
        place(breaker, galley, parts, 0, parts->lines.count);
        return true;
    }
    turn_page(breaker);
    if (parts->parts == 2 && breaker->pages->count % 2 && document->book->matter)
        new_page(breaker);
    for (int i = 1; i < parts->parts; i++)
        tallest = panel_head_height(&parts[i]) > panel_head_height(tallest) ? &parts[i] : tallest;
    double room = document->bottom - document->top - caption_height(&galley->captions[1]) -
                  note_height(galley);
    double first_room = fmin(room_for(breaker, galley), room),
           share = fit_leading(tallest, first_room, room);
    double leading = tallest->leading;
    if (share <= 0)
        return FAIL(document->job, parts->sheet->table->part->place,
                    "the caption, heads and notes of this table leave no room for its rows; use "
                    "taller paper, or a shorter title and note");
    for (int first = 0, count; first < parts->lines.count && breaker->pages->count <= MOST_PAGES;
         first += count) {
        tallest->leading = leading;
        count = lines_within(tallest, first, share * (first ? room : first_room));
        /* Every page but the last is filled to its foot, as far as the lines may be opened. */
        if (first + count < parts->lines.count && share == 1)
            tallest->leading = fmax(
                leading, fmin(leading_to_fill(tallest, first, count, first ? room : first_room),
                              WIDEST_LEADING * galley->face->style->leading));
        for (Panel *part = parts; part < parts + parts->parts; part++) {
            part->leading = tallest->leading;
            part->word_height += panel_head_height(tallest) - panel_head_height(part);
            turn_page(breaker);
            place(breaker, galley, part, first, count);
        }
    }
    return pages_admit(document->job, parts->sheet->table, breaker->pages->count);
}

static bool place_galley(Breaker *breaker, Galley *galley)
{
    Document *document = breaker->document;
    Panels panels = {0};
    galley->page = -1;
    if (galley->exhibit->part->chart) {
        if (galley->size.y > room_for(breaker, galley))
            turn_page(breaker);
        if (galley->size.y > room_for(breaker, galley))
            return FAIL(document->job, galley->exhibit->part->place,
                        "the caption and note of this chart leave no room for it; use taller "
                        "paper, or a shorter title");
        place(breaker, galley, NULL, 0, 0);
        return true;
    }
    if (!panels_plan(document->words, &galley->exhibit->sheet, galley->face,
                     (XY){document->width, document->bottom - document->top}, &panels))
        return false;
    for (int i = 0; i < panels.count; i += panels.at[i].parts)
        if (!place_panels(breaker, galley, &panels.at[i]))
            return false;
    return true;
}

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
    if (!first->panel)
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

bool pages_break(Document *document, Pages *pages)
{
    Breaker breaker = {.document = document, .pages = pages};
    if (!document->galleys.count)
        return true;
    new_page(&breaker);
    if (document_has_masthead(document))
        breaker.y += masthead_set(document, &current(&breaker)->drawn);
    for (int i = 0; i < document->galleys.count; i++)
        if (!place_galley(&breaker, &document->galleys.at[i]))
            return false;
    for (int i = 0; i < pages->count; i++)
        set_running_head(document, &pages->at[i], i);
    return true;
}
