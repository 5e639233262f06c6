#include "layout/pages.h"

#include "layout/plan.h"
#include "layout/widths.h"

#include "layout/leading.h"
#include <math.h>

/* Between two pieces on one page, in points. */
#define PIECE_GAP 16.0

/* How far the lines may be opened, as a share of the leading, to keep a set of isobars whole. */
#define WIDEST_FILLING 1.3

enum { FEWEST_POURED = 5 };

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

/* Opens the lines of a table's pieces on the page in hand toward its foot, and returns the room
 * that would still be left. */
static double open_lines(Breaker *breaker, const Galley *galley, bool really)
{
    Page *page = current(breaker);
    Piece *end = page->pieces.at + page->pieces.count, *first = end;
    double lines = 0, height = 0;
    while (first > page->pieces.at && first[-1].galley == galley)
        first--;
    for (const Piece *piece = first; piece < end; piece++) {
        double own = panel_height(piece->panel, piece->first, piece->count) -
                     panel_height(piece->panel, 0, 0);
        height += own;
        lines += own / piece->panel->leading;
    }
    double spare = breaker->document->bottom - breaker->y -
                   (end > first ? note_height(galley, end[-1].note) : 0);
    if (end == first)
        return spare;
    double leading = fmin((height + spare) / lines, WIDEST_FILLING * galley->face->style->leading),
           shift = 0;
    for (Piece *piece = first; really && piece < end; piece++) {
        piece->top += shift;
        shift -= panel_height(piece->panel, piece->first, piece->count);
        piece->panel->leading = leading;
        shift += panel_height(piece->panel, piece->first, piece->count);
    }
    return spare + height - leading * lines;
}

/* A table of isobars that has run on to this page has its lines opened to fill it. */
static void turn_page(Breaker *breaker)
{
    const Page *page = current(breaker);
    const Piece *last = page->pieces.count ? &page->pieces.at[page->pieces.count - 1] : NULL;
    if (last && last->panel && last->panel->parts == 1 &&
        table_is_two_way(last->panel->sheet->table) &&
        last->galley->page < breaker->pages->count - 1)
        (void)open_lines(breaker, last->galley, true);
    if (last)
        new_page(breaker);
}

/* The piece as it would stand next on the page in hand. */
static Piece next_piece(const Breaker *breaker, const Galley *galley)
{
    const Page *page = current(breaker);
    const Galley *above =
        page->pieces.count ? page->pieces.at[page->pieces.count - 1].galley : NULL;
    Piece piece = {
        .galley = galley,
        .caption = &galley->captions[galley->page >= 0],
        .top = breaker->y,
        .noted = true,
        .note = galley->page < 0 || galley->page == breaker->pages->count - 1 ? OPENING_NOTE : 0};
    if (above == galley)
        piece.caption = NULL;
    if (above)
        piece.top +=
            above == galley
                ? 0.6 * PIECE_GAP
                : note_height(above, page->pieces.at[page->pieces.count - 1].note) + PIECE_GAP;
    return piece;
}

static double room_for(const Breaker *breaker, const Galley *galley)
{
    Piece piece = next_piece(breaker, galley);
    return breaker->document->bottom - piece.top - caption_height(piece.caption) -
           note_height(galley, piece.note | (galley->exhibit->part->table ? MARKED_NOTE : 0));
}

static void place(Breaker *breaker, Galley *galley, const Panel *panel, int first, int count)
{
    Page *page = current(breaker);
    Piece piece = next_piece(breaker, galley);
    piece.panel = panel ? panel_for_lines(panel, first, count) : NULL;
    piece.first = first;
    piece.count = count;
    for (int i = first; i < first + count; i++)
        piece.note |= (panel->lines.at[i].conjecture ? DAGGERED_NOTE : 0) |
                      (panel->lines.at[i].rough ? ROUGH_NOTE : 0);
    if (!piece.caption) {
        /* The note moves down to this piece, and must still explain any daggers above. */
        Piece *above = &page->pieces.at[page->pieces.count - 1];
        piece.note |= above->note;
        above->noted = false;
    }
    PUSH(breaker->document->job, page->pieces, piece);
    galley->page = galley->page < 0 ? breaker->pages->count - 1 : galley->page;
    breaker->y = piece.top + caption_height(piece.caption) +
                 (panel ? panel_height(panel, first, count) : galley->size.y);
}

static bool refuse_rows(const Breaker *breaker, const Galley *galley)
{
    return FAIL(breaker->document->job, galley->exhibit->part->place,
                "the caption, heads and notes of this table leave no room for its rows; use "
                "taller paper, or a shorter title and note");
}

/* Isobars follow one another down the pages. One set of them is kept whole if its page is then
 * nearly full, and else runs on to the next. */
static bool pour_panel(Breaker *breaker, Galley *galley, Panel *panel)
{
    Document *document = breaker->document;
    double usual = panel->leading, closest = closest_leading(panel),
           page = document->bottom - document->top;
    for (int first = 0; first < panel->lines.count && breaker->pages->count <= MOST_PAGES;) {
        int left = panel->lines.count - first;
        double room = room_for(breaker, galley);
        bool empty = !current(breaker)->pieces.count;
        panel->leading = fmin(usual, leading_to_fill(panel, first, left, room));
        if (panel->leading >= closest) {
            place(breaker, galley, panel, first, left);
            break;
        }
        panel->leading = usual;
        int count = lines_within(panel, first, room);
        if (empty && count < FEWEST_LINES)
            return refuse_rows(breaker, galley);
        if (empty ||
            (panel->lines.count > 2 * FEWEST_POURED && count >= FEWEST_POURED &&
             left - count >= FEWEST_LINES &&
             open_lines(breaker, galley, false) > (galley->page < 0 ? 0.4 : 0.16) * page)) {
            place(breaker, galley, panel, first, count);
            first += count;
        }
        if (galley->page == breaker->pages->count - 1)
            (void)open_lines(breaker, galley, true);
        turn_page(breaker);
    }
    return pages_admit(document->job, panel->sheet->table, breaker->pages->count);
}

/* The parts of a table too wide for one page go on facing pages, with the same lines on each. */
static bool place_panels(Breaker *breaker, Galley *galley, Panel *parts)
{
    Document *document = breaker->document;
    Panel *tallest = parts;
    if (parts->parts == 1 && table_is_two_way(parts->sheet->table))
        return pour_panel(breaker, galley, parts);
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
                  note_height(galley, MARKED_NOTE);
    double first_room = fmin(room_for(breaker, galley), room);
    if (!fit_leading(tallest, first_room, room))
        return refuse_rows(breaker, galley);
    double leading = tallest->leading;
    for (int first = 0, count; first < parts->lines.count && breaker->pages->count <= MOST_PAGES;
         first += count) {
        tallest->leading = leading;
        count = lines_within(tallest, first, first ? room : first_room);
        /* Every page but the last is filled to its foot, as far as the lines may be opened. */
        if (first + count < parts->lines.count)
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
    return true;
}
