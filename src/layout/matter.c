#include "layout/matter.h"

#include "layout/flow.h"

#include "layout/grids.h"
#include <math.h>

static void set_title_page(Flow *flow)
{
    const Document *document = flow->document;
    const Book *book = document->book;
    double size = flow->text.size, height = document->bottom - document->top,
           align = flow->centred ? CENTRE : LEFT;
    Type title = {document->face, flow->centred ? REGULAR : BOLD,
                  fmin(3.2 * size, document->width / (flow->centred ? 16 : 14))};
    title.size =
        fmax(fmin(title.size, title.size * document->width /
                                  fmax(type_least_width(title, document->content.title), 1)),
             size);
    flow_new_page(flow, NULL);
    flow->pages->at[0].unnumbered = true;
    if (document->logo.pixels)
        canvas_picture(flow_canvas(flow), logo_box(document), &document->logo);
    flow->y += 0.16 * height;
    flow_lines(flow, title, align, document->content.title);
    flow->y += 1.4 * size;
    double reach = flow->centred ? 0.12 * document->width : document->width;
    canvas_rule(flow_canvas(flow), book->style->thick_rule,
                (XY){align * (document->width - reach), flow->y},
                (XY){align * (document->width - reach) + reach, flow->y});
    flow->y += 1.8 * size;
    flow_lines(flow, (Type){document->face, flow->centred ? ITALIC : REGULAR, 1.35 * size}, align,
               document->content.subtitle);
    flow->y += 0.1 * height;
    flow_lines(flow, (Type){document->face, REGULAR, 1.3 * size}, align, book->author);
    Type notice = {document->face, BOLD, size};
    double foot = 1.3 * size *
                  (type_wrap(notice, document->content.notice, document->width).count +
                   type_wrap(flow->text, document->content.edition, document->width).count + 2);
    flow->y = fmax(flow->y + size, document->bottom - foot);
    flow_lines(flow, notice, align, document->content.notice);
    flow->y += size;
    flow_lines(flow, flow->text, align, document->content.edition);
}

static void set_colophon(Flow *flow, bool own_page)
{
    Type type = furniture_type(flow->document);
    double height =
        1.3 * type.size *
            type_wrap(type, flow->document->content.colophon, flow->document->width).count +
        1;
    if (own_page) {
        flow_new_page(flow, NULL);
        flow->pages->at[flow->pages->count - 1].unnumbered = true;
    }
    (void)flow_need(flow, height);
    flow->y = flow->document->bottom - height;
    flow_lines(flow, type, flow->centred ? CENTRE : LEFT, flow->document->content.colophon);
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
        (void)flow_need(flow, leading);
        canvas_link(flow_canvas(flow), (Box){0, flow->y, width, flow->y + leading}, &mark->page);
        flow->y += leading;
        canvas_text(flow_canvas(flow), flow->text, (XY){0, flow->y - 0.35 * flow->text.size}, LEFT,
                    i ? "" : mark->label);
        canvas_text(flow_canvas(flow), flow->text, (XY){indent, flow->y - 0.35 * flow->text.size},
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
    flow_chapter(flow, document->content.contents);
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

static void add_bookmark(Document *document, Bookmark made)
{
    Bookmark *mark = NEW(document->job, Bookmark, 1);
    *mark = made;
    PUSH(document->job, document->bookmarks, mark);
}

static void mark_chapters(Document *document, const Prose *prose)
{
    for (const Passage *at = prose->passages.at;
         at && at < prose->passages.at + prose->passages.count; at++)
        if (at->kind == CHAPTER)
            add_bookmark(document, (Bookmark){"", at->text, at->text, 0});
}

/* `marks` are the bookmarks of its chapters. */
static void set_prose(Flow *flow, const Prose *prose, Bookmark **marks)
{
    for (int i = 0; i < prose->passages.count; i++) {
        Passage *passage = &prose->passages.at[i],
                *next = i + 1 < prose->passages.count ? passage + 1 : NULL;
        if (passage->kind == CHAPTER)
            (*marks++)->page = flow->pages->count;
        if (next)
            grid_fold(flow->document->job, next, flow->document->width);
        flow_passage(flow, passage, next);
    }
}

void matter_set(Document *document, Pages body)
{
    Pages *pages = &document->pages;
    Flow flow = flow_over(document, pages);
    int matter = document->book->matter;
    mark_chapters(document, &document->content.prose);
    document->first_exhibit_mark = document->bookmarks.count;
    for (int i = 0; i < document->galleys.count; i++) {
        const Exhibit *exhibit = document->galleys.at[i].exhibit;
        add_bookmark(document, (Bookmark){exhibit->label, exhibit->title, exhibit->entry, 0});
    }
    mark_chapters(document, &document->content.back);
    if (matter & TITLE_PAGE)
        set_title_page(&flow);
    if (matter & TITLE_PAGE && matter & COLOPHON)
        set_colophon(&flow, true);
    Leader *leaders = matter & CONTENTS ? set_contents(&flow) : NULL;
    set_prose(&flow, &document->content.prose, document->bookmarks.at);
    if (!(matter & TITLE_PAGE) && matter & COLOPHON)
        set_colophon(&flow, false);
    /* In a bound book, page 1 is a right-hand page. */
    if (pages->count % 2 && matter & TITLE_PAGE)
        flow_new_page(&flow, NULL);
    document->front_pages = pages->count;
    Bookmark **marks = document->bookmarks.at + document->first_exhibit_mark;
    for (int i = 0; i < document->galleys.count; i++)
        (*marks++)->page = pages->count + document->galleys.at[i].page;
    for (int i = 0; i < body.count; i++)
        PUSH(document->job, *pages, body.at[i]);
    document->back_page = pages->count;
    set_prose(&flow, &document->content.back, marks);
    for (int i = 0; leaders && i < document->bookmarks.count; i++)
        finish_entry(&flow, leaders[i]);
}
