#include "layout/panel_draw.h"

#include "base/text.h"
#include "layout/tiers.h"

#include <string.h>

enum { HIGHLIGHT = 0xFFE98A, GRAY_HIGHLIGHT = 0xDDDDDD };

static void draw_rules(const Panel *panel, Canvas *canvas, double height)
{
    const Style *style = panel->face->style;
    double top = top_rule_depth(panel), head = panel_head_height(panel), thick = style->thick_rule;
    if (style->rules == BOXED_RULES) {
        canvas_box(canvas, (Stroke){.width = thick}, (Box){0, 0, panel->width, height});
    } else {
        canvas_rule(canvas, thick, (XY){0, 0}, (XY){panel->width, 0});
        canvas_rule(canvas, thick, (XY){0, height}, (XY){panel->width, height});
    }
    if (style->rules == DOUBLE_RULES)
        canvas_rule(canvas, style->thin_rule, (XY){0, top}, (XY){panel->width, top});
    canvas_rule(canvas,
                style->rules == BOXED_RULES ? (thick + style->thin_rule) / 2 : style->thin_rule,
                (XY){0, head}, (XY){panel->width, head});
    for (int i = 1; i < panel->columns.count && style->rules != OPEN_RULES; i++) {
        const PageColumn *column = &panel->columns.at[i];
        bool major = style->rules == BOXED_RULES && column->block != column[-1].block;
        canvas_rule(canvas, major ? (thick + style->thin_rule) / 2 : style->thin_rule,
                    (XY){column->x, top + (column->span ? 0 : panel->group_height)},
                    (XY){column->x, height});
    }
}

static void draw_remark(const Panel *panel, Type type, const char *cell, Canvas *canvas, XY at)
{
    for (; *cell; at.y += panel->leading) {
        size_t length = strcspn(cell, "\n");
        canvas_text(canvas, type, at, LEFT, text_copy(canvas->job, cell, length));
        cell += length + (cell[length] == '\n');
    }
}

/* Aligned on its point. Returns the x at which it begins. */
static double draw_figure(Type type, const PageColumn *column, const char *cell, Canvas *canvas,
                          double baseline)
{
    int whole = 0;
    for (const char *at = cell; *at && *at != '.'; at++)
        whole += figure_glyph(type, *at, false)->width;
    double start = column->x + column->width / 2 +
                   ((column->whole - column->fraction) / 2 - whole / 1000.0) * type.size;
    canvas_text(canvas, type, (XY){start, baseline}, LEFT, cell)->kind = FIGURE_ITEM;
    return start;
}

static void draw_old_cell(const Panel *panel, const PageColumn *column, const char *cell,
                          Canvas *canvas, double baseline)
{
    Type type = {panel->face, ITALIC, panel->size};
    if (figure_is_plain(cell))
        (void)draw_figure(type, column, cell, canvas, baseline);
    else
        canvas_text(canvas, type, (XY){column->x + column->width / 2, baseline}, CENTRE,
                    *cell ? cell : "—");
}

/* It stands clear of the figures, between their line and the one above. */
static void draw_diamond(const Panel *panel, const PageColumn *column, Canvas *canvas, double y)
{
    double x = panel_diamond_x(panel, column), half = 0.75 * DIAMOND;
    canvas_path(canvas, (Stroke){.colour = BLACK},
                (XY[]){{x, y - DIAMOND}, {x + half, y}, {x, y + DIAMOND}, {x - half, y}}, 4);
}

static void draw_cell(const Panel *panel, const Line *line, const PageColumn *column,
                      Canvas *canvas, double baseline)
{
    const char *cell = panel_cell(panel, line, column);
    Type type = {panel->face, column->block == STUB ? BOLD : REGULAR, panel->size};
    double middle = column->x + column->width / 2,
           half = (column->whole + column->fraction) * type.size / 2;
    if (!cell)
        return;
    const SheetRow *row =
        sheet_row(panel->sheet, column->block == STUB ? 0 : column->block, line->slot);
    if (row && row->marked >> column->source & 1 &&
        (column->block != STUB || !table_is_swept(panel->sheet->table))) {
        Box box = {middle - half - 1, baseline - 0.8 * type.size, middle + half + 1,
                   baseline + 0.2 * type.size};
        canvas_box(canvas,
                   (Stroke){.colour = panel->face->style->black_ink ? GRAY_HIGHLIGHT : HIGHLIGHT},
                   box);
        canvas_rule(canvas, 0.5, (XY){box.left, box.bottom}, (XY){box.right, box.bottom});
    }
    bool own = panel->sheet->table->columns.at[column->source].type == TEXT_CELLS;
    cell = *cell || own ? cell : "—";
    if (column->flush_left && !figure_is_plain(cell)) {
        draw_remark(panel, type, cell, canvas, (XY){middle - half, baseline});
        return;
    }
    if (!figure_is_plain(cell)) {
        canvas_text(canvas, type, (XY){middle, baseline}, CENTRE, cell);
        return;
    }
    double start = draw_figure(type, column, cell, canvas, baseline);
    if (line->conjecture && column == panel->columns.at)
        canvas_text(
            canvas, (Type){panel->face, REGULAR, SMALLEST_FIGURES},
            (XY){start + type_width(type, words_figure(panel->words, cell)) + 0.12 * type.size,
                 baseline},
            LEFT, "†");
}

/* `top` is that of the line's own leading, and `gap` any further space above it. */
static void draw_line(const Panel *panel, const Line *line, Canvas *canvas, double top, double gap)
{
    const PageColumn *first = panel->columns.at, *end = first + panel->columns.count;
    double baseline = top + panel->leading / 2 + 0.33 * panel->size;
    for (const PageColumn *column = first; column < end && line->rough; column++)
        if (panel_marks_rough(panel, line, column))
            draw_diamond(panel, column, canvas, top - gap / 2);
    for (const PageColumn *column = first; column < end; column++)
        draw_cell(panel, line, column, canvas, baseline);
    for (const PageColumn *column = first; column < end && line->extra; column++) {
        const char *old = panel_old_cell(panel, line, column);
        if (old)
            draw_old_cell(panel, column, old, canvas,
                          baseline + fmin(panel->leading, 1.07 * panel->size));
    }
}

void panel_draw(const Panel *panel, int first, int count, Canvas *canvas, XY at)
{
    XY origin = canvas->origin;
    canvas->origin = (XY){origin.x + at.x, origin.y + at.y};
    tiers_draw(panel, canvas);
    double y = panel_head_height(panel) + AIR, gap = GROUP_GAP * panel->leading;
    const Line *start = panel->lines.at + first, *end = start + count;
    for (const Line *line = start; line < end; line++) {
        double above = line->gap && line > start ? gap : 0;
        draw_line(panel, line, canvas, y + above, above);
        y += above + (1 + line->extra) * panel->leading;
        for (const PageColumn *column = panel->columns.at;
             column < panel->columns.at + panel->columns.count && line + 1 < end; column++) {
            double rule = y + (line[1].gap ? gap / 2 : 0),
                   inset = panel->face->style->rules == OPEN_RULES ? 0.4 * panel->size : 0;
            if (column->span && panel_phase_changes(panel, line, column))
                canvas_rule(canvas, panel->face->style->thin_rule, (XY){column->x + inset, rule},
                            (XY){column->x + span_width(column) - inset, rule});
        }
    }
    draw_rules(panel, canvas, y + AIR);
    canvas->origin = origin;
}
