#include "layout/widths.h"

#include "base/text.h"
#include "layout/tiers.h"

#include <math.h>
#include <string.h>

/* The least space between columns, the most that spreading may add, and a dagger's room, in ems. */
#define PADDING 0.8
#define MOST_SPREAD 4.5
#define DAGGER 0.55

/* With no rules between them, isobars are parted by this much more space, in ems. */
#define BLOCK_GAP 0.9

void measure_cell(const Panel *panel, PageColumn *column, const char *cell, bool dagger)
{
    Type type = {panel->face, column->block == STUB ? BOLD : REGULAR, 1};
    bool comma = panel->words->decimal_comma;
    int whole = 0, fraction = 0, digits = 0, decimals = -1;
    if (figure_is_plain(cell)) {
        for (digits = *cell == '-'; *cell && *cell != '.'; digits++)
            whole += figure_glyph(type, *cell++, comma)->width;
        for (; *cell; decimals++)
            fraction += figure_glyph(type, *cell++, comma)->width;
    }
    for (int line = 0; *cell; digits++) {
        uint32_t code = text_next(&cell);
        column->flush_left |= code == '\n';
        line = code == '\n' ? 0 : line + typeface_glyph(type.face, type.slant, code)->width;
        whole = line > whole ? line : whole;
    }
    double left = whole / 1000.0, right = fraction / 1000.0 + (dagger ? DAGGER : 0);
    column->whole = left > column->whole ? left : column->whole;
    column->fraction = right > column->fraction ? right : column->fraction;
    column->whole_digits = digits > column->whole_digits ? digits : column->whole_digits;
    column->fraction_digits =
        decimals > column->fraction_digits ? decimals : column->fraction_digits;
}

double head_size_for(const Panel *panel, double size)
{
    const Style *style = panel->face->style;
    return fmax(SMALLEST_FIGURES, style->head_size * size / style->figure_size);
}

double natural_width(const Panel *panel, const PageColumn *column, double size)
{
    return fmax((column->whole + column->fraction + PADDING) * size,
                (column->head_width + 0.6) *
                    fmax(head_size_for(panel, size), column->block == STUB ? size : 0));
}

int span_from(const PageColumn *columns, int count)
{
    int span = 1;
    while (span < count && *columns->heading.group && columns[span].block == columns->block &&
           strcmp(columns[span].heading.group, columns->heading.group) == 0)
        span++;
    return span;
}

static double gap_before(const Panel *panel, const PageColumn *column, double size)
{
    bool parted = panel->face->style->rules == OPEN_RULES && table_is_two_way(panel->sheet->table);
    return parted && column->span > 1 ? BLOCK_GAP * size : 0;
}

double set_widths(const Panel *panel, PageColumn *columns, int count, double size)
{
    double total = 0;
    for (PageColumn *first = columns; first < columns + count; first += first->span) {
        int span = span_from(first, (int)(columns + count - first));
        double sum = 0, least = 0;
        Type type = {panel->face, table_is_two_way(panel->sheet->table) ? BOLD : REGULAR,
                     head_size_for(panel, size)};
        for (int i = 0; i < span; i++)
            sum += first[i].width = natural_width(panel, &first[i], size);
        if (*first->heading.group)
            least = type_least_width(
                        type, text_replace(panel->face->job, first->heading.group, "\n", " ")) +
                    0.8 * size;
        for (int i = 0; i < span; i++) {
            first[i].width += fmax(least - sum, 0) / span;
            first[i].span = i ? 0 : span;
        }
        total += fmax(sum, least) + gap_before(panel, first, size);
    }
    return total;
}

void measure_lines(const Panel *panel, PageColumns columns, int first, int count)
{
    for (PageColumn *column = columns.at; column < columns.at + columns.count; column++) {
        column->whole = 0.6;
        column->fraction = 0;
        column->whole_digits = 1;
        column->fraction_digits = 0;
        for (const Line *line = panel->lines.at + first; line < panel->lines.at + first + count;
             line++) {
            const char *old = panel_old_cell(panel, line, column);
            measure_cell(panel, column, panel_cell(panel, line, column),
                         line->conjecture && column == columns.at);
            if (old)
                measure_cell(panel, column, old, false);
        }
    }
}

void spread_columns(Panel *panel, double width)
{
    double natural = set_widths(panel, panel->columns.at, panel->columns.count, panel->size);
    double spread =
        fmin(fmax(width - natural, 0) / panel->columns.count, MOST_SPREAD * panel->size);
    panel->width = 0;
    for (PageColumn *column = panel->columns.at; column < panel->columns.at + panel->columns.count;
         column++) {
        column->x = panel->width + gap_before(panel, column, panel->size);
        column->width += spread;
        panel->width = column->x + column->width;
    }
}

PageColumns page_columns_copy(Job *job, PageColumns columns)
{
    PageColumns copy = RESERVED(job, PageColumn, columns.count);
    for (int i = 0; i < columns.count; i++)
        PUSH(job, copy, columns.at[i]);
    return copy;
}

Panel *panel_for_lines(const Panel *panel, int first, int count)
{
    Panel *own = NEW(panel->face->job, Panel, 1);
    *own = *panel;
    if (panel->fluid_width == 0)
        return own;
    own->columns = page_columns_copy(panel->face->job, panel->columns);
    measure_lines(own, own->columns, first, count);
    spread_columns(own, panel->fluid_width);
    panel_set_heads(own);
    return own;
}
