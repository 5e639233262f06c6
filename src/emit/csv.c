/* RFC 4180. Nothing that a user types reaches a cell, so no cell needs quoting, and none can be
 * taken for a spreadsheet's formula. */
#include "emit/format.h"

#include "base/text.h"

#include <string.h>

typedef struct {
    const Table *table;
    Sink *sink;
    bool decimal_comma;
} Writer;

static bool write_row(void *context, const Row *row)
{
    const Writer *writer = context;
    char line[MOST_COLUMNS * (FIGURE_SIZE + 1) + 2], *end = line;
    for (int i = 0; i < writer->table->columns.count; i++) {
        if (i)
            *end++ = writer->decimal_comma ? ';' : ',';
        int length = cell_write(end, writer->table, row, i);
        char *point = writer->decimal_comma ? strchr(end, '.') : NULL;
        if (point)
            *point = ',';
        end += length;
    }
    /* A lone empty cell would be a blank line. */
    if (end == line)
        end = text_append(end, "\"\"");
    *end++ = '\r';
    *end++ = '\n';
    sink_write(writer->sink, line, (size_t)(end - line));
    return !writer->sink->error;
}

static bool emit_csv(const Edition *edition, const Table *table, Sink *sink)
{
    Writer writer = {table, sink, edition->book->decimal_comma};
    for (int i = 0; i < table->columns.count; i++) {
        sink_put(sink, !i ? "" : writer.decimal_comma ? ";" : ",");
        sink_put(sink, column_header(edition->job, &table->columns.at[i]));
    }
    sink_put(sink, "\r\n");
    return sweep(edition->job, table, write_row, &writer);
}

const Format CSV_FORMAT = {.name = "csv",
                           .extension = "csv",
                           .uses = FOR_TABLES | BY_DEFAULT,
                           .bare = true,
                           .table = emit_csv};
