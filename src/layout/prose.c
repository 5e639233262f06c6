#include "layout/prose.h"

#include "base/rich.h"
#include "base/templates.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

void prose_add(Prose *prose, PassageKind kind, const char *rich)
{
    PUSH(prose->job, prose->passages, ((Passage){.kind = kind, .text = rich}));
}

void prose_cell(Prose *prose, const char *rich)
{
    PUSH(prose->job, prose->passages.at[prose->passages.count - 1].cells, rich);
}

void prose_grid(Prose *prose, const char *alignments, const char *heads)
{
    PUSH(prose->job, prose->passages,
         ((Passage){.kind = GRID, .text = alignments, .columns = (int)strlen(alignments)}));
    for (const char *column = alignments; *column; column++) {
        size_t length = strcspn(heads, "|");
        prose_cell(prose, text_trimmed(prose->job, heads, length));
        heads += length + (heads[length] == '|');
    }
}

void prose_grid_across(Prose *prose, const char *alignments, const char *heads, Names cells,
                       int across)
{
    Buffer all_alignments = {.job = prose->job}, all_heads = {.job = prose->job};
    int width = (int)strlen(alignments), down = (cells.count / width + across - 1) / across;
    for (int i = 0; i < across; i++) {
        buffer_put(&all_alignments, alignments);
        buffer_format(&all_heads, "%s|", heads);
    }
    prose_grid(prose, buffer_text(&all_alignments), buffer_text(&all_heads));
    for (int place = 0; place < down * across; place++) {
        int first = (place % across * down + place / across) * width;
        for (int i = first; i < first + width; i++)
            prose_cell(prose, i < cells.count ? cells.at[i] : "");
    }
}

void prose_add_method(Prose *prose, const char *name)
{
    Job *job = prose->job;
    const char *text = (const char *)template_find("methods", name)->text;
    Buffer paragraph = {.job = job};
    for (bool more = true; more;) {
        size_t length = strcspn(text, "\n");
        const char *line = text_copy(job, text, length);
        bool runs_on = length && !strchr("=#", *line);
        more = *text;
        text += length + (text[length] == '\n');
        if (runs_on)
            buffer_format(&paragraph, "%s%s", paragraph.length ? " " : "", line);
        if (!runs_on && paragraph.length)
            prose_add(prose, PARAGRAPH, rich_of(job, buffer_text(&paragraph)));
        paragraph.length = runs_on ? paragraph.length : 0;
        if (*line == '#')
            prose_add(prose, SUBHEADING, rich_of(job, skip_blanks(line + 1)));
        if (*line != '=')
            continue;
        const char *bar = strchr(line, '|');
        prose_add(prose, EQUATION,
                  rich_of(job, text_format(job, "$%s$",
                                           text_trimmed(job, line + 1, strcspn(line + 1, "|")))));
        prose->passages.at[prose->passages.count - 1].tag = bar ? skip_blanks(bar + 1) : NULL;
    }
}

double grid_measure(const Passage *grid, Typeface *face, double width,
                    double widths[MOST_GRID_COLUMNS])
{
    int count = grid->columns;
    double full[MOST_GRID_COLUMNS] = {0}, least[MOST_GRID_COLUMNS] = {0}, sum_full = 0,
           sum_least = 0;
    for (int i = 0; i < grid->cells.count; i++) {
        Type em = {face, i < count ? ITALIC : REGULAR, 1};
        full[i % count] = fmax(full[i % count], type_width(em, grid->cells.at[i]));
        least[i % count] =
            fmax(least[i % count], fmin(type_least_width(em, grid->cells.at[i]), 14));
    }
    for (int i = 0; i < count; i++) {
        sum_full += full[i];
        sum_least += least[i];
    }
    double room = width - GRID_GUTTER * (count - 1);
    double size = fmax(fmin(face->style->text_size - 1.5, room / fmin(sum_full, 1.6 * sum_least)),
                       SMALLEST_FIGURES);
    /* Each column gets its longest word; what is left goes to the short ones first, so that only
     * the long ones wrap. */
    if (sum_least * size > room) {
        /* Not even the words fit, and the longest must be broken. */
        memcpy(full, least, sizeof full);
        memset(least, 0, sizeof least);
    }
    double low = 0, high = 2 * room / size + sum_full;
    for (int round = 0; round < 40; round++) {
        double cap = (low + high) / 2, sum = 0;
        for (int i = 0; i < count; i++)
            sum += fmax(least[i], fmin(full[i], cap));
        *(sum * size > room ? &high : &low) = cap;
    }
    for (int i = 0; i < count; i++)
        widths[i] = size * fmax(least[i], fmin(full[i], low));
    return size;
}
