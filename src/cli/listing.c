#include "cli/listing.h"

#include "base/rich.h"

#include <string.h>

void listing_start(Listing *list, const char *keys, const char *heads)
{
    Buffer alignments = {.job = list->prose.job};
    heads = list->json ? keys : heads;
    for (const char *bar = heads; bar; bar = strchr(bar + 1, '|'))
        buffer_char(&alignments, 'l');
    prose_grid(&list->prose, buffer_text(&alignments), heads);
}

void listing_add(Listing *list, const char *const *cells)
{
    for (int left = list->prose.passages.at[list->prose.passages.count - 1].columns; left > 0;
         left--)
        prose_cell(&list->prose, *cells ? *cells++ : "");
}

static void put_string(Buffer *out, const char *rich)
{
    const char *text = text_replace(out->job, rich_plain(out->job, rich), "\\", "\\\\");
    buffer_format(out, "\"%s\"", text_replace(out->job, text, "\"", "\\\""));
}

const char *listing_as_json(const Listing *list)
{
    Buffer out = {.job = list->prose.job};
    for (int k = 0; k < list->prose.passages.count; k++) {
        const Passage *grid = &list->prose.passages.at[k];
        for (int i = grid->columns; grid->kind == GRID && i < grid->cells.count; i++) {
            int column = i % grid->columns;
            buffer_put(&out, column ? ", " : out.length ? ",\n  {" : "\n  {");
            put_string(&out, grid->cells.at[column]);
            buffer_put(&out, ": ");
            put_string(&out, grid->cells.at[i]);
            buffer_put(&out, column == grid->columns - 1 ? "}" : "");
        }
    }
    return text_format(out.job, "[%s\n]\n", buffer_text(&out));
}
