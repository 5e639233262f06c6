#include "emit/latex/prose.h"

#include "emit/latex/escape.h"
#include "layout/grids.h"

#include <string.h>

/* In a narrow column a unit may break at its stroke, and a name at an underscore. */
static const char *breakable(Job *job, const char *latex)
{
    return text_replace(job, text_replace(job, latex, "/(", "/\\-("), "\\_", "\\_\\-");
}

static const char *head_cell(Job *job, const Passage *grid, int column)
{
    const char *cell = breakable(job, latex_text(job, grid->cells.at[column]));
    /* A head of one word may be a little wider in Computer Modern, and must not drop a line. */
    if (!strchr(cell, ' '))
        cell =
            text_format(job, "\\makebox[0pt][%c]{%s}", grid->text[column] == 'r' ? 'r' : 'l', cell);
    return text_format(job, "\\itshape %s", cell);
}

static void put_heads(Buffer *out, const Document *document, const Passage *grid)
{
    Job *job = out->job;
    Names cells = {0};
    for (int i = 0; i < grid->columns; i++)
        PUSH(job, cells, head_cell(job, grid, i));
    const char *heads = text_join(job, cells, " & ");
    if (grid->title)
        buffer_format(
            out,
            "  %s \\\\ \\midrule\\endfirsthead\n  \\multicolumn{%d}{@{}l}{\\rlap{%s}} \\\\ "
            "\\toprule\n",
            heads, grid->columns,
            latex_text(job, SAY(document->words, "captions.continued", "caption", grid->title)));
    buffer_format(out, "  %s \\\\ \\midrule\\endhead\n", heads);
}

/* What stands before the decimal mark is set flush right in a box as wide as the widest. */
static const char *body_cell(Job *job, const char *cell, double whole_width)
{
    size_t whole = grid_whole_length(cell);
    if (whole_width == 0)
        return breakable(job, latex_text(job, cell));
    return text_format(job, "\\makebox[%.2fem][r]{%s}%s", whole_width,
                       latex_text(job, text_copy(job, cell, whole)),
                       breakable(job, latex_text(job, cell + whole)));
}

static void put_grid(Buffer *out, const Document *document, const Passage *grid)
{
    double widths[MOST_GRID_COLUMNS], wholes[MOST_GRID_COLUMNS], sum = 0;
    double size = grid_measure(grid, document->face, document->width, widths);
    int count = grid->columns;
    for (int i = 0; i < count; i++) {
        sum += widths[i];
        wholes[i] = grid_whole_width(grid, i, document->face);
    }
    double room = document->width - GRID_GUTTER * (count - 1) - 1;
    double stretch = fmin(room / sum, 1.4);
    /* Computer Modern is wider than the face that was measured, so a tight grid is set smaller. */
    if (stretch <= 1.2 && 0.9 * size >= SMALLEST_FIGURES)
        size *= 0.9;
    buffer_format(out, "\\begin{listing}{%.1f}{", size);
    for (int i = 0; i < count; i++)
        buffer_format(out, "%c{%.1fbp}", grid->text[i] == 'r' ? 'R' : 'L', widths[i] * stretch);
    buffer_put(out, "}\n");
    put_heads(out, document, grid);
    for (int row = 1; row < grid->cells.count / count; row++) {
        for (int i = 0; i < count; i++)
            buffer_format(out, "%s%s", i ? " & " : "  ",
                          body_cell(out->job, grid->cells.at[row * count + i], wholes[i]));
        buffer_put(out, " \\\\\n");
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
        const char *text = passage->kind == GRID ? "" : latex_text(job, passage->text);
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
