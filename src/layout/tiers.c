#include "layout/tiers.h"

#include <math.h>
#include <string.h>

/* The length of a turned head, in ems. */
#define TURNED_LENGTH 10.5

static Type head_type(const Panel *panel, Slant slant)
{
    return (Type){panel->face, slant, panel->head_size};
}

static Type symbol_type(const Panel *panel)
{
    return (Type){panel->face, REGULAR, panel->head_size + 1};
}

static Type unit_type(const Panel *panel)
{
    return (Type){panel->face, REGULAR, fmax(panel->head_size - 0.5, SMALLEST_FIGURES)};
}

/* A turned head carries its unit with it. */
static Names turned_lines(Type type, const PageColumn *column)
{
    Job *job = type.face->job;
    const char *words = text_format(job, "%s%s", column->heading.words, *column->unit ? "," : "");
    Names lines = type_wrap(type, words, TURNED_LENGTH * type.size),
          unit = type_wrap(type, column->unit, TURNED_LENGTH * type.size);
    for (int i = 0; i < unit.count; i++)
        PUSH(job, lines, unit.at[i]);
    if (lines.count && !text_ends(lines.at[lines.count - 1], "."))
        lines.at[lines.count - 1] = text_format(job, "%s.", lines.at[lines.count - 1]);
    return lines;
}

double column_head_width(const Panel *panel, const PageColumn *column)
{
    Type em = {panel->face, REGULAR, 1};
    double symbol = type_width(em, column->heading.symbol) * (1 + 1 / SMALLEST_FIGURES);
    if (panel->turned)
        return fmax(symbol, lines_height(em, turned_lines(em, column)));
    double unit = (strlen(column->unit) <= 7 ? type_width : type_least_width)(em, column->unit);
    return fmax(symbol, fmax(type_least_width(em, column->heading.words), unit));
}

double column_unit_width(const Panel *panel, const PageColumn *column)
{
    return type_width((Type){panel->face, REGULAR, 1}, column->unit);
}

static Type group_type(const Panel *panel)
{
    return head_type(panel, table_is_two_way(panel->sheet->table) ? BOLD : REGULAR);
}

void panel_set_heads(Panel *panel)
{
    Job *job = panel->face->job;
    Type type = head_type(panel, REGULAR);
    double free_words = 0; /* of heads under no group, which may rise into the groups' tier */
    for (PageColumn *column = panel->columns.at; column < panel->columns.at + panel->columns.count;
         column++) {
        double room =
            (column->head_room > 0 ? fmin(column->head_room, column->width) : column->width) -
            0.6 * type.size;
        column->group_lines = (Names){0};
        Names rows = text_split(job, column->span ? column->heading.group : "", '\n');
        for (int i = 0; i < rows.count; i++) {
            Names lines =
                type_wrap(group_type(panel), rows.at[i], span_width(column) - 0.8 * panel->size);
            for (int k = 0; k < lines.count; k++)
                PUSH(job, column->group_lines, lines.at[k]);
        }
        column->word_lines = panel->turned ? turned_lines(type, column)
                                           : type_wrap(type, column->heading.words, room);
        column->unit_lines = type_wrap(unit_type(panel), panel->turned ? "" : column->unit, room);
        double words = panel->turned ? TURNED_LENGTH * type.size + AIR
                                     : lines_height(type, column->word_lines);
        if (column->group_lines.count)
            panel->group_height =
                fmax(panel->group_height, lines_height(type, column->group_lines) + 2 * AIR);
        double *tier = *column->heading.group ? &panel->word_height : &free_words;
        *tier = fmax(*tier, words > 0 ? words + AIR : 0);
        panel->symbol_height =
            fmax(panel->symbol_height,
                 type_line_height(symbol_type(panel), column->heading.symbol) + AIR);
        panel->unit_height =
            fmax(panel->unit_height, lines_height(unit_type(panel), column->unit_lines));
    }
    panel->word_height = fmax(panel->word_height, free_words + AIR - panel->group_height);
}

static void draw_words(const Panel *panel, const PageColumn *column, Canvas *canvas, Box box)
{
    Type type = head_type(panel, REGULAR);
    double middle = (box.left + box.right) / 2, height = lines_height(type, column->word_lines);
    if (!panel->turned) {
        double spare = box.bottom - box.top - height;
        (void)canvas_lines(
            canvas, type,
            (XY){middle,
                 box.top + (panel->face->style->rules == OPEN_RULES ? spare : (spare + AIR) / 2)},
            CENTRE, column->word_lines);
        return;
    }
    double x = middle - height / 2;
    for (int i = 0; i < column->word_lines.count; i++) {
        double line = type_line_height(type, column->word_lines.at[i]);
        canvas_text(canvas, type, (XY){x + line / 2 + 0.26 * type.size, box.bottom - AIR}, LEFT,
                    column->word_lines.at[i])
            ->angle = 90;
        x += line;
    }
}

static void draw_group(const Panel *panel, const PageColumn *column, Canvas *canvas, double top)
{
    const Style *style = panel->face->style;
    double width = span_width(column), inset = style->rules == OPEN_RULES ? 0.4 * panel->size : 0,
           bottom = top + panel->group_height;
    double spare = panel->group_height - lines_height(group_type(panel), column->group_lines);
    bool two_way = table_is_two_way(panel->sheet->table);
    double y = top + (two_way ? AIR : style->rules == OPEN_RULES ? spare - AIR : spare / 2);
    /* Of an isobar's heading, only the first line is bold. */
    int strong = two_way ? type_wrap(group_type(panel),
                                     text_split(canvas->job, column->heading.group, '\n').at[0],
                                     width - 0.8 * panel->size)
                               .count
                         : 0;
    for (int i = 0; i < column->group_lines.count; i++)
        y = canvas_lines(canvas, head_type(panel, i < strong ? BOLD : REGULAR),
                         (XY){column->x + width / 2, y}, CENTRE,
                         (Names){&column->group_lines.at[i], 1, 1});
    canvas_rule(canvas, style->thin_rule, (XY){column->x + inset, bottom},
                (XY){column->x + width - inset, bottom});
}

void tiers_draw(const Panel *panel, Canvas *canvas)
{
    double top = top_rule_depth(panel), symbols = top + panel->group_height + panel->word_height;
    for (const PageColumn *column = panel->columns.at;
         column < panel->columns.at + panel->columns.count; column++) {
        double middle = column->x + column->width / 2;
        if (column->group_lines.count)
            draw_group(panel, column, canvas, top);
        draw_words(panel, column, canvas,
                   (Box){column->x, top + (*column->heading.group ? panel->group_height : 0),
                         column->x + column->width, symbols});
        canvas_text(canvas, symbol_type(panel),
                    (XY){middle, symbols + (panel->symbol_height + AIR * panel->turned) / 2 +
                                     0.26 * panel->head_size},
                    CENTRE, column->heading.symbol);
        (void)canvas_lines(canvas, unit_type(panel), (XY){middle, symbols + panel->symbol_height},
                           CENTRE, column->unit_lines);
    }
    if (panel->turned)
        canvas_rule(canvas, panel->face->style->thin_rule, (XY){0, symbols},
                    (XY){panel->width, symbols});
}
