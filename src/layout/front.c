/* The pages before the tables: title, colophon, contents, and running text. */
#include "base/rich.h"
#include "base/text.h"
#include "layout/document.h"

#include <math.h>
#include <string.h>

typedef struct {
    Document *document;
    Pages *pages;
    const char *head;
    double y;
    Type text;
    bool centred;
} Flow;

static Canvas *canvas_of(const Flow *flow)
{
    return &flow->pages->at[flow->pages->count - 1].drawn;
}

static void new_page(Flow *flow, const char *head)
{
    Document *document = flow->document;
    Type type = {document->face, ITALIC, flow->text.size};
    PUSH(document->job, *flow->pages,
         ((Page){.drawn = {.job = document->job},
                 .head = head ? type_shorten(type, head, document->width) : NULL,
                 .range = ""}));
    flow->y = document->top;
}

/* Returns whether it had to turn the page. */
static bool need(Flow *flow, double height)
{
    bool turns = !flow->pages->count ||
                 (flow->y + height > flow->document->bottom && flow->y > flow->document->top);
    if (turns)
        new_page(flow, flow->head);
    return turns;
}

static void set_lines(Flow *flow, Type type, double align, const char *text)
{
    Names lines = type_wrap(type, text, flow->document->width);
    for (int i = 0; i < lines.count; i++) {
        (void)need(flow, 1.3 * type.size);
        canvas_text(canvas_of(flow), type,
                    (XY){align * flow->document->width, flow->y + 0.9 * type.size}, align,
                    lines.at[i]);
        flow->y += 1.3 * type.size;
    }
}

static int count_spaces(const char *line)
{
    int spaces = 0;
    for (; *line; line = *line == RICH_MATH ? rich_skip(line + 1) : line + 1)
        spaces += *line == ' ';
    return spaces;
}

/* Justified, unless that would open a line too far. No line is left alone on a page, and one that
 * ends in a colon stays with `kept` points of what it introduces. */
static void set_paragraph(Flow *flow, const char *text, double kept)
{
    double leading = 1.32 * flow->text.size, width = flow->document->width;
    Names lines = type_wrap(flow->text, text, width);
    for (int i = 0; i < lines.count; i++) {
        int left = lines.count - i, spaces = count_spaces(lines.at[i]);
        int together = i == 0 && left == 3 ? 3 : (i == 0 && left > 1) || left == 2 ? 2 : 1;
        (void)need(flow,
                   leading * together + (together == left && text_ends(text, ":") ? kept : 0));
        double spacing =
            left > 1 && spaces ? (width - type_width(flow->text, lines.at[i])) / spaces : 0;
        canvas_text(canvas_of(flow), flow->text, (XY){0, flow->y + 0.95 * flow->text.size}, LEFT,
                    lines.at[i])
            ->spacing = spacing < 0.7 * flow->text.size ? spacing : 0;
        flow->y += leading;
    }
    flow->y += 0.5 * flow->text.size;
}

static void set_equation(Flow *flow, const Passage *equation)
{
    Type type = flow->text;
    double width = flow->document->width, room = width - (equation->tag ? 5 * type.size : 0);
    type.size *= fmin(1, room / type_width(type, equation->text));
    double height = type_line_height(type, equation->text) + 0.3 * type.size;
    (void)need(flow, height);
    double baseline = flow->y + height / 2 + 0.2 * type.size;
    canvas_text(canvas_of(flow), type, (XY){width / 2, baseline}, CENTRE, equation->text);
    if (equation->tag)
        canvas_text(canvas_of(flow), flow->text, (XY){width, baseline}, RIGHT, equation->tag);
    flow->y += height + 0.4 * flow->text.size;
}

typedef struct {
    const Passage *passage;
    int count;
    double widths[MOST_GRID_COLUMNS], gutter, left, right, size;
} Ruling;

/* Returns the row's height, and draws it if `draw`. */
static double set_row(Flow *flow, const Ruling *grid, int row, bool draw)
{
    Type type = {flow->text.face, row ? REGULAR : ITALIC, grid->size};
    double x = grid->left, height = 0;
    for (int i = 0; i < grid->count; i++) {
        Names lines =
            type_wrap(type, grid->passage->cells.at[row * grid->count + i], grid->widths[i]);
        double align = grid->passage->text[i] == 'r' ? RIGHT : LEFT;
        if (draw)
            (void)canvas_lines(canvas_of(flow), type,
                               (XY){x + align * grid->widths[i], flow->y + 0.1 * type.size}, align,
                               lines);
        height = fmax(height, lines_height(type, lines) + 0.12 * type.size);
        x += grid->widths[i] + grid->gutter;
    }
    flow->y += draw ? height : 0;
    return height;
}

static void grid_rule(Flow *flow, const Ruling *grid, double width)
{
    canvas_rule(canvas_of(flow), width, (XY){grid->left, flow->y + 2},
                (XY){grid->right, flow->y + 2});
    flow->y += 4;
}

static void set_grid(Flow *flow, const Passage *passage)
{
    const Style *style = flow->text.face->style;
    double width = flow->document->width, used = 0;
    Ruling grid = {.passage = passage, .count = passage->columns};
    grid.size = grid_measure(passage, flow->text.face, width, grid.widths);
    for (int i = 0; i < grid.count; i++)
        used += grid.widths[i];
    grid.gutter = used > 0.6 * width ? (width - used) / (grid.count - 1)
                                     : fmin((width - used) / (grid.count - 1), 3 * GRID_GUTTER);
    used += grid.gutter * (grid.count - 1);
    grid.left = flow->centred ? (width - used) / 2 : 0;
    grid.right = grid.left + used;
    int rows = passage->cells.count / grid.count;
    for (int row = 1; row < rows; row++) {
        double height =
            set_row(flow, &grid, row, false) +
            (row == rows - 2 || (row == 1 && rows > 2) ? set_row(flow, &grid, row + 1, false) : 0) +
            4;
        if (row > 1 && flow->y + height > flow->document->bottom)
            grid_rule(flow, &grid, style->thin_rule);
        if (need(flow, height + (row == 1 ? set_row(flow, &grid, 0, false) + 8 : 4)) || row == 1) {
            grid_rule(flow, &grid, 0.8 * style->thick_rule);
            (void)set_row(flow, &grid, 0, true);
            grid_rule(flow, &grid, style->thin_rule);
        }
        (void)set_row(flow, &grid, row, true);
    }
    grid_rule(flow, &grid, 0.8 * style->thick_rule);
    flow->y += 0.7 * flow->text.size;
}

static void set_chapter(Flow *flow, const char *title)
{
    Type type = {flow->text.face, flow->centred ? REGULAR : BOLD,
                 (flow->centred ? 1.3 : 1.7) * flow->text.size};
    flow->head = title;
    new_page(flow, NULL);
    set_lines(flow, type, flow->centred ? CENTRE : LEFT,
              flow->centred ? text_upper(flow->document->job, title) : title);
    flow->y += flow->text.size;
}

/* A short grid is kept whole. */
static double kept_of(const Flow *flow, const Passage *next)
{
    int rows = next && next->kind == GRID ? next->cells.count / next->columns : 2;
    return ((rows <= 7 ? rows : 4) * 1.15 + 2.2) * flow->text.size;
}

static void set_passage(Flow *flow, const Passage *passage, const Passage *next)
{
    if (passage->kind == CHAPTER) {
        set_chapter(flow, passage->text);
    } else if (passage->kind == SUBHEADING) {
        flow->y += need(flow, 7.5 * flow->text.size) ? 0 : 0.6 * flow->text.size;
        set_lines(flow, (Type){flow->text.face, BOLD, 1.08 * flow->text.size}, LEFT, passage->text);
        flow->y += 0.3 * flow->text.size;
    } else if (passage->kind == PARAGRAPH) {

        set_paragraph(flow, passage->text, kept_of(flow, next));
    } else {
        (passage->kind == EQUATION ? set_equation : set_grid)(flow, passage);
    }
}

static void set_title_page(Flow *flow)
{
    const Document *document = flow->document;
    const Book *book = document->book;
    double size = flow->text.size, height = document->bottom - document->top,
           align = flow->centred ? CENTRE : LEFT;
    Type title = {document->face, flow->centred ? REGULAR : BOLD,
                  fmin(3.2 * size, document->width / (flow->centred ? 16 : 14))};
    title.size = fmax(fmin(title.size, title.size * document->width /
                                           fmax(type_least_width(title, book->title), 1)),
                      size);
    new_page(flow, NULL);
    flow->pages->at[0].unnumbered = true;
    flow->y += 0.16 * height;
    set_lines(flow, title, align, book->title);
    flow->y += 1.4 * size;
    double reach = flow->centred ? 0.12 * document->width : document->width;
    canvas_rule(canvas_of(flow), book->style->thick_rule,
                (XY){align * (document->width - reach), flow->y},
                (XY){align * (document->width - reach) + reach, flow->y});
    flow->y += 1.8 * size;
    set_lines(flow, (Type){document->face, flow->centred ? ITALIC : REGULAR, 1.35 * size}, align,
              book->subtitle);
    flow->y += 0.1 * height;
    set_lines(flow, (Type){document->face, REGULAR, 1.3 * size}, align, book->author);
    Type notice = {document->face, BOLD, size};
    double foot = 1.3 * size *
                  (type_wrap(notice, document->notice, document->width).count +
                   type_wrap(flow->text, book->edition, document->width).count + 2);
    flow->y = fmax(flow->y + size, document->bottom - foot);
    set_lines(flow, notice, align, document->notice);
    flow->y += size;
    set_lines(flow, flow->text, align, book->edition);
}

static void set_colophon(Flow *flow, bool own_page)
{
    Type type = {flow->text.face, REGULAR, fmax(flow->text.size - 1.5, SMALLEST_FIGURES)};
    double height =
        1.3 * type.size * type_wrap(type, flow->document->colophon, flow->document->width).count +
        1;
    if (own_page) {
        new_page(flow, NULL);
        flow->pages->at[flow->pages->count - 1].unnumbered = true;
    }
    (void)need(flow, height);
    flow->y = flow->document->bottom - height;
    set_lines(flow, type, flow->centred ? CENTRE : LEFT, flow->document->colophon);
}

/* A line of the contents whose page number is written once all the pages are known. */
typedef struct {
    const Bookmark *mark;
    int page;
    XY end; /* of its title */
} Leader;

static Leader set_entry(Flow *flow, const Bookmark *mark, double indent)
{
    double leading = 1.35 * flow->text.size, width = flow->document->width;
    indent = *mark->label ? indent : 0;
    Names lines = type_wrap(flow->text, *mark->title ? mark->title : "—",
                            width - indent - 4 * flow->text.size);
    for (int i = 0; i < lines.count; i++) {
        (void)need(flow, leading);
        canvas_link(canvas_of(flow), (Box){0, flow->y, width, flow->y + leading}, &mark->page);
        flow->y += leading;
        canvas_text(canvas_of(flow), flow->text, (XY){0, flow->y - 0.35 * flow->text.size}, LEFT,
                    i ? "" : mark->label);
        canvas_text(canvas_of(flow), flow->text, (XY){indent, flow->y - 0.35 * flow->text.size},
                    LEFT, lines.at[i]);
    }
    Leader leader = {mark,
                     flow->pages->count - 1,
                     {indent + type_width(flow->text, lines.at[lines.count - 1]),
                      flow->y - 0.35 * flow->text.size}};
    flow->y += 0.35 * flow->text.size;
    return leader;
}

static Leader *set_contents(Flow *flow)
{
    Document *document = flow->document;
    Leader *leaders = NEW(document->job, Leader, document->bookmarks.count);
    double indent = 0;
    for (int i = 0; i < document->bookmarks.count; i++)
        indent = fmax(indent,
                      type_width(flow->text, document->bookmarks.at[i]->label) + flow->text.size);
    set_chapter(flow, "Contents");
    for (int i = 0; i < document->bookmarks.count; i++)
        leaders[i] = set_entry(flow, document->bookmarks.at[i], indent);
    return leaders;
}

static void finish_entry(const Flow *flow, Leader leader)
{
    const Document *document = flow->document;
    Canvas *canvas = &flow->pages->at[leader.page].drawn;
    double end = document->width - 2.6 * flow->text.size;
    canvas_text(canvas, flow->text, (XY){document->width, leader.end.y}, RIGHT,
                document_folio(document, leader.mark->page));
    canvas_path(canvas, (Stroke){0.7, BLACK, 0.7, 4.3},
                (XY[]){{end, leader.end.y - 0.4}, {leader.end.x + 4, leader.end.y - 0.4}}, 2);
}

static void add_bookmark(Document *document, const char *label, const char *title)
{
    Bookmark *mark = NEW(document->job, Bookmark, 1);
    *mark = (Bookmark){label, title, 0};
    PUSH(document->job, document->bookmarks, mark);
}

static Flow flow_over(Document *document, Pages *pages)
{
    const Style *style = document->book->style;
    return (Flow){document,
                  pages,
                  NULL,
                  document->top,
                  {document->face, REGULAR, style->text_size},
                  style->caption != FLUSH_CAPTION};
}

void front_matter_set(Document *document, Pages *pages)
{
    Flow flow = flow_over(document, pages);
    const Prose *prose = &document->prose;
    int matter = document->book->matter, marked = 0;
    for (int i = 0; i < prose->passages.count; i++)
        if (prose->passages.at[i].kind == CHAPTER)
            add_bookmark(document, "", prose->passages.at[i].text);
    for (int i = 0; i < document->exhibits.count; i++)
        add_bookmark(document, document->exhibits.at[i].label, document->exhibits.at[i].title);
    if (matter & TITLE_PAGE)
        set_title_page(&flow);
    if (matter & TITLE_PAGE && matter & COLOPHON)
        set_colophon(&flow, true);
    Leader *leaders = matter & CONTENTS ? set_contents(&flow) : NULL;
    for (int i = 0; i < prose->passages.count; i++) {
        if (prose->passages.at[i].kind == CHAPTER)
            document->bookmarks.at[marked++]->page = pages->count;
        set_passage(&flow, &prose->passages.at[i],
                    i + 1 < prose->passages.count ? &prose->passages.at[i + 1] : NULL);
    }
    if (!(matter & TITLE_PAGE) && matter & COLOPHON)
        set_colophon(&flow, false);
    /* In a bound book, page 1 is a right-hand page. */
    if (pages->count % 2 && matter & TITLE_PAGE)
        new_page(&flow, NULL);
    document->front_pages = pages->count;
    for (int i = 0; i < document->exhibits.count; i++)
        document->bookmarks.at[marked++]->page = pages->count + document->exhibits.at[i].page;
    for (int i = 0; leaders && i < document->bookmarks.count; i++)
        finish_entry(&flow, leaders[i]);
}

double masthead_set(const Document *document, Canvas *canvas)
{
    const Book *book = document->book;
    Type title = {document->face, BOLD, 1.6 * book->style->text_size},
         rest = {document->face, REGULAR, book->style->text_size - 1};
    double align = book->style->caption == FLUSH_CAPTION ? LEFT : CENTRE, y = document->top_margin;
    const char *lines[] = {book->title, book->subtitle, book->author, book->edition,
                           document->notice};
    for (int i = 0; i < COUNT(lines); i++)
        y = canvas_lines(canvas, i ? rest : title, (XY){align * document->width, y}, align,
                         type_wrap(i ? rest : title, lines[i], document->width));
    return fmax(y + 7 - document->top, 0);
}
