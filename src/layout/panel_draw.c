#include "layout/panel_draw.h"

#include "base/text.h"
#include "layout/tiers.h"

#include <string.h>

enum { HIGHLIGHT = 0xFFE98A };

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
        canvas_box(canvas, (Stroke){.colour = HIGHLIGHT}, box);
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
    int whole = 0;
    for (const char *at = cell; *at && *at != '.'; at++)
        whole += figure_glyph(type, *at, false)->width;
    double start = middle - half + (column->whole - whole / 1000.0) * type.size;
    canvas_text(canvas, type, (XY){start, baseline}, LEFT, cell)->kind = FIGURE_ITEM;
    if (line->conjecture && column == panel->columns.at)
        canvas_text(
            canvas, (Type){panel->face, REGULAR, SMALLEST_FIGURES},
            (XY){start + type_width(type, words_figure(panel->words, cell)) + 0.12 * type.size,
                 baseline},
            LEFT, "†");
}

void panel_draw(const Panel *panel, int first, int count, Canvas *canvas, XY at)
{
    XY origin = canvas->origin;
    canvas->origin = (XY){origin.x + at.x, origin.y + at.y};
    tiers_draw(panel, canvas);
    double y = panel_head_height(panel) + AIR, gap = GROUP_GAP * panel->leading;
    const Line *start = panel->lines.at + first, *end = start + count;
    for (const Line *line = start; line < end; line++) {
        y += panel->leading + (line->gap && line > start ? gap : 0);
        for (const PageColumn *column = panel->columns.at;
             column < panel->columns.at + panel->columns.count; column++)
            draw_cell(panel, line, column, canvas, y - panel->leading / 2 + 0.33 * panel->size);
        y += line->extra * panel->leading;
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
