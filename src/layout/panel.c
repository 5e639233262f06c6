#include "layout/panel.h"

#include <math.h>

#define DOUBLE_RULE 2.2

double span_width(const PageColumn *column)
{
    const PageColumn *last = column + column->span - 1;
    return last->x + last->width - column->x;
}

double top_rule_depth(const Panel *panel)
{
    return panel->face->style->rules == DOUBLE_RULES ? DOUBLE_RULE : 0;
}

double panel_head_height(const Panel *panel)
{
    return top_rule_depth(panel) + panel->group_height + panel->word_height + panel->symbol_height +
           panel->unit_height + AIR;
}

double panel_height(const Panel *panel, int first, int count)
{
    double lines = count;
    for (int i = first; i < first + count; i++)
        lines += panel->lines.at[i].extra + (i > first && panel->lines.at[i].gap ? GROUP_GAP : 0);
    return panel_head_height(panel) + lines * panel->leading + 2 * AIR;
}

const char *panel_cell(const Panel *panel, const Line *line, const PageColumn *column)
{
    if (column->block == STUB)
        return line->stub;
    const SheetRow *row = sheet_row(panel->sheet, column->block, line->slot);
    return row ? row->cells[column->source] : NULL;
}

bool panel_phase_changes(const Panel *panel, const Line *line, const PageColumn *column)
{
    const Sheet *sheet = panel->sheet;
    if (column->block == STUB || line->slot < 0 || sheet->excerpt ||
        line + 1 == panel->lines.at + panel->lines.count || !table_is_two_way(sheet->table))
        return false;
    const SheetRow *above = sheet_row(sheet, column->block, line[0].slot), *below = NULL;
    while (above && !below && ++line < panel->lines.at + panel->lines.count)
        below = sheet_row(sheet, column->block, line->slot);
    return above && below && above->phase != below->phase;
}

const char *panel_old_cell(const Panel *panel, const Line *line, const PageColumn *column)
{
    /* The stub of a two-way table is its grid, which no constant moves. */
    if (!panel->sheet->excerpt || (column->block == STUB && table_is_two_way(panel->sheet->table)))
        return NULL;
    const SheetRow *row =
        sheet_row(panel->sheet, column->block == STUB ? 0 : column->block, line->slot);
    return row && row->old && row->marked >> column->source & 1 ? row->old[column->source] : NULL;
}

bool panel_marks_rough(const Panel *panel, const Line *line, const PageColumn *column)
{
    if (!line->rough || column->block == STUB || column[-1].block == column->block)
        return false;
    const SheetRow *row = sheet_row(panel->sheet, column->block, line->slot);
    return row && row->rough;
}

double panel_diamond_x(const Panel *panel, const PageColumn *column)
{
    double figures =
        column->x + (column->width - (column->whole + column->fraction) * panel->size) / 2;
    return fmax(figures - 2 * DIAMOND, column->x + DIAMOND);
}
