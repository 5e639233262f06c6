#include "emit/latex/pieces.h"

#include "emit/latex/escape.h"
#include "emit/operators.h"

#include <string.h>

/* Whether there is an upright rule before the column `boundary`, or after the last. */
static bool is_ruled(const Panel *panel, int boundary)
{
    Rules rules = panel->face->style->rules;
    return rules == BOXED_RULES ||
           (rules == DOUBLE_RULES && boundary > 0 && boundary < panel->columns.count);
}

/* A cell over `span` columns from `first`, with the rules that it displaces. */
static void put_aligned(Buffer *out, const Panel *panel, int first, int span, char alignment,
                        const char *command, const char *text)
{
    const char *left = first == 0 && is_ruled(panel, 0) ? "|" : "";
    const char *right = is_ruled(panel, first + span) ? "|" : "";
    buffer_format(out, "\\%s{%s%c%s}{%s}", command, left, alignment, right, text);
}

static void put_centred(Buffer *out, const Panel *panel, int first, int span, const char *command,
                        const char *text)
{
    put_aligned(out, panel, first, span, 'c', command, text);
}

static void put_groups(Buffer *out, const Panel *panel)
{
    Job *job = out->job;
    const PageColumn *columns = panel->columns.at;
    for (int i = 0; i < panel->columns.count; i += columns[i].span) {
        buffer_put(out, i ? "\n  & " : "  ");
        put_centred(out, panel, i, columns[i].span,
                    text_format(job, "grouphead{%d}", columns[i].span),
                    latex_stack(job, columns[i].group_lines, 'c'));
    }
    buffer_put(out, " \\\\\n  ");
    for (int i = 0; i < panel->columns.count; i += columns[i].span)
        if (columns[i].group_lines.count)
            buffer_format(out, "\\%s{%d-%d}",
                          panel->face->style->rules == OPEN_RULES ? "cmidrule(lr)" : "cline", i + 1,
                          i + columns[i].span);
    buffer_put(out, "\n");
}

/* The rows of a head under its groups, from the top. */
typedef enum { WORD_TIER, SYMBOL_TIER, UNIT_TIER, TIERS } Tier;

static const char *tier_text(Job *job, const Panel *panel, const PageColumn *column, Tier tier)
{
    if (tier == SYMBOL_TIER)
        return latex_text(job, column->heading.symbol);
    Names lines = tier == WORD_TIER ? column->word_lines : column->unit_lines;
    return latex_stack(job, lines, panel->turned ? 'l' : 'c');
}

/* Writes nothing if no column has anything in the tier. */
static void put_tier(Buffer *out, const Panel *panel, Tier tier)
{
    bool turned = tier == WORD_TIER && panel->turned, any = false;
    const char *upright = tier == SYMBOL_TIER ? "symbolhead" : "head";
    Buffer row = {.job = out->job};
    buffer_put(&row, "  ");
    for (int i = 0; i < panel->columns.count; i++) {
        const char *text = tier_text(out->job, panel, &panel->columns.at[i], tier);
        any |= *text != '\0';
        /* Four cells go on a line of the source. */
        if (i)
            buffer_put(&row, i % 4 ? " & " : "\n  & ");
        put_centred(&row, panel, i, 1, turned ? "turned" : upright, text);
    }
    if (any)
        buffer_format(out, "%s \\\\%s\n", buffer_text(&row), turned ? " \\hline" : "");
}

static void put_head(Buffer *out, const Panel *panel)
{
    static const char *const TOPS[] = {
        [OPEN_RULES] = "\\toprule", [DOUBLE_RULES] = "\\hline\\hline", [BOXED_RULES] = "\\hline"};
    Rules rules = panel->face->style->rules;
    buffer_format(out, "\\gdef\\tablehead{%s\n", TOPS[rules]);
    if (panel->group_height > 0)
        put_groups(out, panel);
    for (Tier tier = 0; tier < TIERS; tier++)
        put_tier(out, panel, tier);
    buffer_format(out, "  %s}\n", rules == OPEN_RULES ? "\\midrule" : "\\hline");
}

static bool holds_words(const Panel *panel, const PageColumn *column)
{
    return panel->sheet->table->columns.at[column->source].type != NUMBER_CELLS;
}

/* Written at the head of the row, before its first cell, and carried over to the left of the
 * figures that it marks; so the cells hold nothing but their figures. */
static void put_diamond(Buffer *out, const Panel *panel, const PageColumn *column)
{
    buffer_format(
        out, "  \\noalign{\\vbox to0pt{\\vss\\rlap{\\kern%.1fbp$\\scriptstyle\\diamond$}\\vss}}\n",
        panel_diamond_x(panel, column) - 2);
}

static void put_line(Buffer *out, const Panel *panel, const Line *line, bool last)
{
    Job *job = out->job;
    for (int i = 0; i < panel->columns.count; i++)
        if (panel_marks_rough(panel, line, &panel->columns.at[i]))
            put_diamond(out, panel, &panel->columns.at[i]);
    buffer_put(out, "  ");
    for (int i = 0; i < panel->columns.count; i++) {
        const PageColumn *column = &panel->columns.at[i];
        const char *cell = panel_cell(panel, line, column);
        buffer_put(out, i ? " & " : "");
        if (column->block == STUB && !figure_is_plain(cell))
            put_aligned(out, panel, i, 1, column->flush_left ? 'l' : 'c', "rowhead",
                        latex_text(job, cell));
        else
            buffer_put(out, latex_cell(panel->words,
                                       &panel->sheet->table->columns.at[column->source], cell));
        if (i == 0 && line->conjecture)
            buffer_put(out, "\\conjecture");
    }
    buffer_put(out, !last && line[1].gap ? " \\\\[\\groupgap]" : " \\\\");
    for (int i = 0; i < panel->columns.count && !last; i += panel->columns.at[i].span)
        if (panel_phase_changes(panel, line, &panel->columns.at[i]))
            buffer_format(out, " \\cline{%d-%d}", i + 1, i + panel->columns.at[i].span);
    buffer_put(out, "\n");
}

void latex_panel(Buffer *out, const Piece *piece, const char **head)
{
    const Panel *panel = piece->panel;
    Buffer own = {.job = out->job};
    put_head(&own, panel);
    if (strcmp(buffer_text(&own), *head) != 0) {
        *head = buffer_text(&own);
        buffer_put(out, *head);
    }
    buffer_format(out, "\\figures{%.1fbp}{%d}{%g}{%.2f}{\\begin{tabular}{%s", panel->width,
                  panel->columns.count, panel->size, panel->leading, is_ruled(panel, 0) ? "|" : "");
    for (int i = 0; i < panel->columns.count; i++) {
        const PageColumn *column = &panel->columns.at[i];
        if (holds_words(panel, column))
            buffer_put(out, column->flush_left ? "l" : "c");
        else
            buffer_format(out, "%c{%d.%d}", column->block == STUB ? 'B' : 'N', column->whole_digits,
                          column->fraction_digits);
        buffer_put(out, is_ruled(panel, i + 1) ? "|" : "");
    }
    buffer_put(out, "}\n  \\tablehead\n");
    for (int i = 0; i < piece->count; i++)
        put_line(out, panel, &panel->lines.at[piece->first + i], i == piece->count - 1);
    buffer_format(out, "  %s\n\\end{tabular}}\n",
                  panel->face->style->rules == OPEN_RULES ? "\\bottomrule" : "\\hline");
}

static char alignment_letter(double align)
{
    if (align == LEFT)
        return 'l';
    return align == RIGHT ? 'r' : 'c';
}

void latex_chart(Buffer *out, const Galley *galley)
{
    const Item *items = galley->drawing.items.at, *end = items + galley->drawing.items.count;
    Stroke stroke = {0};
    buffer_format(out, "\\begin{chart}{%.1f}{%.1f}\n\\lines{\n", galley->size.x, galley->size.y);
    for (const Item *item = items; item < end; item++)
        if (item->kind == PATH_ITEM)
            operators_path(out, item, galley->size.y, &stroke);
    buffer_put(out, "}\n");
    for (const Item *item = items; item < end; item++)
        if (item->kind == TEXT_ITEM)
            buffer_format(out, "\\chartlabel(%.1f,%.1f){%.1f}{%c}{%g}{%06X}{%s}\n", item->at.x,
                          galley->size.y - item->at.y, item->angle, alignment_letter(item->align),
                          item->type.size, item->stroke.colour, latex_text(out->job, item->text));
    buffer_put(out, "\\end{chart}\n");
}
