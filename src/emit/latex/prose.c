#include "emit/latex/prose.h"

#include "emit/latex/escape.h"
#include "layout/grids.h"

#include <string.h>

/* In a narrow column a unit may break at its stroke, and a name at an underscore. */
static const char *breakable(Job *job, const char *latex)
{
    return text_replace(job, text_replace(job, latex, "/(", "/\\-("), "\\_", "\\_\\-");
}

static void put_grid(Buffer *out, const Document *document, const Passage *grid)
{
    double widths[MOST_GRID_COLUMNS], sum = 0;
    double size = grid_measure(grid, document->face, document->width, widths);
    int count = grid->columns;
    for (int i = 0; i < count; i++)
        sum += widths[i];
    double room = document->width - GRID_GUTTER * (count - 1) - 1;
    double stretch = fmin(room / sum, 1.4);
    /* Computer Modern is wider than the face that was measured, so a tight grid is set smaller. */
    if (stretch <= 1.2 && 0.9 * size >= SMALLEST_FIGURES)
        size *= 0.9;
    buffer_format(out, "\\begin{listing}{%.1f}{", size);
    for (int i = 0; i < count; i++)
        buffer_format(out, "%c{%.1fbp}", grid->text[i] == 'r' ? 'R' : 'L', widths[i] * stretch);
    buffer_put(out, "}\n");
    for (int i = 0; i < grid->cells.count; i++) {
        const char *cell = breakable(out->job, latex_text(out->job, NOWHERE, grid->cells.at[i]));
        int column = i % count;
        bool is_head = i < count;
        /* A head of one word may be a little wider in Computer Modern, and must not drop a line. */
        if (is_head && !strchr(cell, ' '))
            cell = text_format(out->job, "\\makebox[0pt][%c]{%s}", grid->text[column], cell);
        buffer_put(out, column ? " & " : "  ");
        buffer_put(out, is_head ? "\\itshape " : "");
        buffer_put(out, cell);
        if (column == count - 1)
            buffer_put(out, is_head ? " \\\\ \\midrule\\endhead\n" : " \\\\\n");
    }
    buffer_put(out, "\\end{listing}\n\n");
}

/* Source lines stay short enough to edit. */
static void put_paragraph(Buffer *out, const char *text)
{
    for (int used = 0; *text; text++) {
        bool breaks = *text == ' ' && used > 72;
        buffer_char(out, (char)(breaks ? '\n' : *text));
        used = breaks ? 0 : used + 1;
    }
    buffer_put(out, "\n\n");
}

void latex_anchor(Buffer *out, const Document *document, int index)
{
    const Bookmark *mark = document->bookmarks.at[index];
    buffer_format(out, "\\anchor{mark%d}{%s}\n", index, latex_string(out->job, mark->entry));
}

void latex_prose(Buffer *out, const Document *document, const Prose *prose, int mark)
{
    Job *job = out->job;
    for (int i = 0; i < prose->passages.count; i++) {
        const Passage *passage = &prose->passages.at[i];
        const char *text = passage->kind == GRID ? "" : latex_text(job, NOWHERE, passage->text);
        if (passage->kind == GRID)
            put_grid(out, document, passage);
        else if (passage->kind == PARAGRAPH)
            put_paragraph(out, text);
        else if (passage->kind == EQUATION)
            buffer_format(out, "\\formula{%s}{%s}\n\n", text, or_else(passage->tag, ""));
        else
            buffer_format(out, "\\%s{%s}\n", passage->kind == CHAPTER ? "chapterhead" : "subhead",
                          text);
        if (passage->kind == CHAPTER)
            latex_anchor(out, document, mark++);
    }
}
