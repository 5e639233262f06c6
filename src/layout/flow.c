#include "layout/flow.h"

#include "base/letters.h"
#include "base/rich.h"
#include "base/text.h"

#include "layout/grids.h"
#include <math.h>

Canvas *flow_canvas(const Flow *flow)
{
    return &flow->pages->at[flow->pages->count - 1].drawn;
}

void flow_new_page(Flow *flow, const char *head)
{
    Document *document = flow->document;
    Type type = {document->face, ITALIC, flow->text.size};
    PUSH(document->job, *flow->pages,
         ((Page){.drawn = {.job = document->job},
                 .head = head ? type_shorten(type, head, document->width) : NULL,
                 .range = ""}));
    flow->y = document->top;
}

bool flow_need(Flow *flow, double height)
{
    bool turns = !flow->pages->count ||
                 (flow->y + height > flow->document->bottom && flow->y > flow->document->top);
    if (turns)
        flow_new_page(flow, flow->head);
    return turns;
}

void flow_lines(Flow *flow, Type type, double align, const char *text)
{
    double width = flow->document->width, least = type_least_width(type, text);
    Names lines = type_wrap(type, text, width);
    for (int percent = 97; lines.count > 1 && lines.count < 5 && width * percent / 100 > least;
         percent -= 3) {
        Names narrower = type_wrap(type, text, width * percent / 100);
        if (narrower.count > lines.count)
            break;
        lines = narrower;
    }
    for (int i = 0; i < lines.count; i++) {
        (void)flow_need(flow, 1.3 * type.size);
        canvas_text(flow_canvas(flow), type,
                    (XY){align * flow->document->width, flow->y + 0.9 * type.size}, align,
                    lines.at[i]);
        flow->y += 1.3 * type.size;
    }
}

/* Mathematics cannot be broken, so a line of it that is too long is set smaller. */
static Type fitted(Type type, const char *line, double width)
{
    type.size *= fmin(1, width / type_width(type, line));
    return type;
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
        (void)flow_need(flow,
                        leading * together + (together == left && text_ends(text, ":") ? kept : 0));
        double spacing =
            left > 1 && spaces ? (width - type_width(flow->text, lines.at[i])) / spaces : 0;
        canvas_text(flow_canvas(flow), fitted(flow->text, lines.at[i], width),
                    (XY){0, flow->y + 0.95 * flow->text.size}, LEFT, lines.at[i])
            ->spacing = spacing < 0.7 * flow->text.size ? fmax(spacing, 0) : 0;
        flow->y += leading;
    }
    flow->y += 0.5 * flow->text.size;
}

static void set_equation(Flow *flow, const Passage *equation)
{
    double width = flow->document->width,
           room = width -
                  (equation->tag ? 2 * type_width(flow->text, equation->tag) + flow->text.size : 0);
    Type usual = fitted(flow->text, equation->text, room);
    usual.size = fmax(usual.size, SMALLEST_FIGURES);
    Names lines = type_wrap(usual, equation->text, room);
    for (int i = 0; i < lines.count; i++) {
        Type type = fitted(usual, lines.at[i], room);
        double height = type_line_height(type, lines.at[i]) + 0.3 * flow->text.size;
        (void)flow_need(flow, height);
        double baseline = flow->y + height / 2 + 0.2 * type.size;
        canvas_text(flow_canvas(flow), type, (XY){width / 2, baseline}, CENTRE, lines.at[i]);
        if (equation->tag && i == 0)
            canvas_text(flow_canvas(flow), flow->text, (XY){width, baseline}, RIGHT, equation->tag);
        flow->y += height;
    }
    flow->y += 0.4 * flow->text.size;
}

typedef struct {
    const Passage *passage;
    int count;
    double widths[MOST_GRID_COLUMNS], gutter, left, right, size;
    double wholes[MOST_GRID_COLUMNS]; /* as grid_whole_width() gives them */
} Ruling;

/* Returns the row's height, and draws it if `draw`. */
static double set_row(Flow *flow, const Ruling *grid, int row, bool draw)
{
    Type type = {flow->text.face, row ? REGULAR : ITALIC, grid->size};
    double x = grid->left, height = 0;
    for (int i = 0; i < grid->count; i++) {
        const char *cell = grid->passage->cells.at[row * grid->count + i];
        double indent = row ? grid_indent(cell, grid->wholes[i], type.face) * type.size : 0;
        Names lines = type_wrap(type, cell, grid->widths[i] - indent);
        double align = grid->passage->text[i] == 'r' ? RIGHT : LEFT;
        if (draw)
            (void)canvas_lines(
                flow_canvas(flow), type,
                (XY){x + indent + align * grid->widths[i], flow->y + 0.1 * type.size}, align,
                lines);
        height = fmax(height, lines_height(type, lines) + 0.12 * type.size);
        x += grid->widths[i] + grid->gutter;
    }
    flow->y += draw ? height : 0;
    return height;
}

static void grid_rule(Flow *flow, const Ruling *grid, double width)
{
    canvas_rule(flow_canvas(flow), width, (XY){grid->left, flow->y + 2},
                (XY){grid->right, flow->y + 2});
    flow->y += 4;
}

static void set_grid(Flow *flow, const Passage *passage)
{
    const Style *style = flow->text.face->style;
    double width = flow->document->width, used = 0;
    Ruling grid = {.passage = passage, .count = passage->columns};
    grid.size = grid_measure(passage, flow->text.face, width, grid.widths);
    for (int i = 0; i < grid.count; i++) {
        used += grid.widths[i];
        grid.wholes[i] = grid_whole_width(passage, i, flow->text.face);
    }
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
        if (flow_need(flow, height + (row == 1 ? set_row(flow, &grid, 0, false) + 8 : 4)) ||
            row == 1) {
            if (row > 1 && passage->title)
                set_paragraph(
                    flow,
                    SAY(flow->document->words, "captions.continued", "caption", passage->title), 0);
            grid_rule(flow, &grid, 0.8 * style->thick_rule);
            (void)set_row(flow, &grid, 0, true);
            grid_rule(flow, &grid, style->thin_rule);
        }
        (void)set_row(flow, &grid, row, true);
    }
    grid_rule(flow, &grid, 0.8 * style->thick_rule);
    flow->y += 0.7 * flow->text.size;
}

void flow_chapter(Flow *flow, const char *title)
{
    Type type = {flow->text.face, flow->centred ? REGULAR : BOLD,
                 (flow->centred ? 1.3 : 1.7) * flow->text.size};
    flow->head = title;
    flow_new_page(flow, NULL);
    flow_lines(flow, type, flow->centred ? CENTRE : LEFT,
               flow->centred ? text_upper(flow->document->job, title) : title);
    flow->y += flow->text.size;
}

/* A short grid is kept whole. */
static double kept_of(const Flow *flow, const Passage *next)
{
    int rows = next && next->kind == GRID ? next->cells.count / next->columns : 2;
    return ((rows <= 7 ? rows : 4) * 1.15 + 2.2) * flow->text.size;
}

void flow_passage(Flow *flow, const Passage *passage, const Passage *next)
{
    if (passage->kind == CHAPTER) {
        flow_chapter(flow, passage->text);
    } else if (passage->kind == SUBHEADING) {
        flow->y += flow_need(flow, 7.5 * flow->text.size) ? 0 : 0.6 * flow->text.size;
        flow_lines(flow, (Type){flow->text.face, BOLD, 1.08 * flow->text.size}, LEFT,
                   passage->text);
        flow->y += 0.3 * flow->text.size;
    } else if (passage->kind == PARAGRAPH) {

        set_paragraph(flow, passage->text, kept_of(flow, next));
    } else {
        (passage->kind == EQUATION ? set_equation : set_grid)(flow, passage);
    }
}

Flow flow_over(Document *document, Pages *pages)
{
    const Style *style = document->book->style;
    return (Flow){document,
                  pages,
                  NULL,
                  document->top,
                  {document->face, REGULAR, style->text_size},
                  style->caption != FLUSH_CAPTION};
}
