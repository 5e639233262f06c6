#include "emit/latex_table.h"

#include "emit/latex_escape.h"
#include "emit/operators.h"

#include <string.h>

static bool is_ruled(const Panel *panel, int boundary)
{
    Rules rules = panel->face->style->rules;
    return rules == BOXED_RULES ||
           (rules == DOUBLE_RULES && boundary > 0 && boundary < panel->columns.count);
}

/* A centred cell over `span` columns from `first`, with the rules that it displaces. */
static void put_centred(Buffer *out, const Panel *panel, int first, int span, const char *command,
                        const char *text)
{
    buffer_format(out, "\\%s{%sc%s}{%s}", command, first == 0 && is_ruled(panel, 0) ? "|" : "",
                  is_ruled(panel, first + span) ? "|" : "", text);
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

static void put_head(Buffer *out, const Panel *panel)
{
    static const char *const TOPS[] = {"\\toprule", "\\hline\\hline", "\\hline"};
    Job *job = out->job;
    Rules rules = panel->face->style->rules;
    buffer_format(out, "\\gdef\\tablehead{%s\n", TOPS[rules]);
    if (panel->group_height > 0)
        put_groups(out, panel);
    for (int tier = 0; tier < 3; tier++) {
        Buffer row = {.job = job};
        bool any = false;
        for (int i = 0; i < panel->columns.count; i++) {
            const PageColumn *column = &panel->columns.at[i];
            const char *text =
                tier == 1 ? latex_text(job, NOWHERE, column->heading.symbol)
                          : latex_stack(job, tier ? column->unit_lines : column->word_lines,
                                        panel->turned ? 'l' : 'c');
            any |= *text != '\0';
            buffer_put(&row, !i ? "  " : i % 4 ? " & " : "\n  & ");
            put_centred(&row, panel, i, 1,
                        tier == 0 && panel->turned ? "turned"
                        : tier == 1                ? "symbolhead"
                                                   : "head",
                        text);
        }
        if (any)
            buffer_format(out, "%s \\\\%s\n", buffer_text(&row),
                          tier == 0 && panel->turned ? " \\hline" : "");
    }
    buffer_format(out, "  %s}\n", rules == OPEN_RULES ? "\\midrule" : "\\hline");
}

static bool holds_words(const Panel *panel, const PageColumn *column)
{
    return panel->sheet->table->columns.at[column->source].type != NUMBER_CELLS;
}

static void put_line(Buffer *out, const Panel *panel, const Line *line, bool last)
{
    Job *job = out->job;
    buffer_put(out, "  ");
    for (int i = 0; i < panel->columns.count; i++) {
        const PageColumn *column = &panel->columns.at[i];
        const char *cell = panel_cell(panel, line, column);
        buffer_put(out, i ? " & " : "");
        if (column->block == STUB && !figure_is_plain(cell))
            put_centred(out, panel, i, 1, "rowhead", latex_text(job, NOWHERE, cell));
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
    if (strcmp(buffer_text(&own), *head) != 0)
        buffer_put(out, *head = buffer_text(&own));
    buffer_format(out, "\\figures{%.1fbp}{%d}{%g}{%.2f}{\\begin{tabular}{%s", panel->width,
                  panel->columns.count, panel->size, panel->leading, is_ruled(panel, 0) ? "|" : "");
    for (int i = 0; i < panel->columns.count; i++) {
        const PageColumn *column = &panel->columns.at[i];
        if (holds_words(panel, column))
            buffer_put(out, "c");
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
                          galley->size.y - item->at.y, item->angle,
                          item->align == LEFT    ? 'l'
                          : item->align == RIGHT ? 'r'
                                                 : 'c',
                          item->type.size, item->stroke.colour,
                          latex_text(out->job, NOWHERE, item->text));
    buffer_put(out, "\\end{chart}\n");
}
