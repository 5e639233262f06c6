#include "emit/prose_text.h"

#include "base/rich.h"

#include <math.h>
#include <string.h>

enum { GUTTER = 2, TERMINAL = 96 };

static int characters(const char *text)
{
    int count = 0;
    for (; *text; count++)
        (void)text_next(&text);
    return count;
}

static void write_grid(Buffer *out, const Passage *grid)
{
    int count = grid->columns, widths[MOST_GRID_COLUMNS] = {0};
    for (int i = 0; i < grid->cells.count; i++)
        widths[i % count] =
            (int)fmax(widths[i % count], characters(rich_plain(out->job, grid->cells.at[i])));
    for (int i = 0; i < grid->cells.count; i++) {
        const char *cell = rich_plain(out->job, grid->cells.at[i]);
        int spare = widths[i % count] - characters(cell),
            before = grid->text[i % count] == 'r' ? spare : 0;
        buffer_format(out, "%*s%s%*s", before, "", cell, spare - before + GUTTER, "");
        while (i % count == count - 1 && out->length && out->bytes[out->length - 1] == ' ')
            out->length--;
        buffer_put(out, i % count == count - 1 ? "\n" : "");
    }
}

static void write_paragraph(Buffer *out, const char *text)
{
    for (int used = 0; *text; text = skip_blanks(text)) {
        const char *word = text_copy(out->job, text, strcspn(text, " "));
        bool breaks = used && used + 1 + characters(word) > TERMINAL;
        buffer_format(out, "%s%s", breaks ? "\n" : used ? " " : "", word);
        used = (breaks || !used ? 0 : used + 1) + characters(word);
        text += strlen(word);
    }
    buffer_put(out, "\n");
}

const char *prose_as_text(const Prose *prose)
{
    Buffer out = {.job = prose->job};
    for (int i = 0; i < prose->passages.count; i++) {
        const Passage *passage = &prose->passages.at[i];
        buffer_put(&out, i ? "\n" : "");
        if (passage->kind == GRID)
            write_grid(&out, passage);
        else
            write_paragraph(&out, rich_plain(prose->job, passage->text));
    }
    return text_defused(prose->job, text_replace(prose->job, buffer_text(&out), "\u00A0", " "));
}
