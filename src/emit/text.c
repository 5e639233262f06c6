/* Aligned text for a terminal. The table is swept twice, to measure and to write, so that a long
 * one needs no more memory than a short one. */
#include "base/text.h"

#include "base/rich.h"
#include "emit/emit.h"

#include <string.h>

enum { GUTTER = 2, TERMINAL = 96 };

typedef struct {
    const Table *table;
    Sink *sink;
    bool decimal_comma, conjecture;
    int whole[MOST_COLUMNS], fraction[MOST_COLUMNS];
    int owed; /* spaces, written only if something follows them */
    int block;
} Writer;

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static bool measure_row(void *context, const Row *row)
{
    Writer *writer = context;
    char figure[FIGURE_SIZE];
    for (int i = 0; i < writer->table->columns.count; i++) {
        int length = cell_write(figure, writer->table, row, i), whole = (int)strcspn(figure, ".");
        writer->whole[i] = larger(writer->whole[i], whole);
        writer->fraction[i] = larger(writer->fraction[i], length - whole);
    }
    writer->conjecture |= row->conjecture;
    return true;
}

static void put_field(Writer *writer, int before, const char *text, int after)
{
    for (int i = writer->owed + before; i > 0; i--)
        sink_put(writer->sink, " ");
    sink_put(writer->sink, text);
    writer->owed = after + GUTTER;
}

static void end_line(Writer *writer)
{
    sink_put(writer->sink, "\n");
    writer->owed = 0;
}

static bool write_row(void *context, const Row *row)
{
    Writer *writer = context;
    char figure[FIGURE_SIZE];
    if (writer->block >= 0 && row->block != writer->block)
        end_line(writer);
    writer->block = row->block;
    for (int i = 0; i < writer->table->columns.count; i++) {
        int length = cell_write(figure, writer->table, row, i), whole = (int)strcspn(figure, ".");
        if (writer->decimal_comma && figure[whole])
            figure[whole] = ',';
        put_field(writer, writer->whole[i] - larger(whole, 1), length ? figure : "-",
                  writer->fraction[i] - (length - whole));
    }
    if (row->conjecture || row->slot < 0)
        put_field(writer, 0,
                  row->conjecture            ? "*"
                  : row->slot == LIQUID_SLOT ? "sat. liquid"
                                             : "sat. vapor",
                  0);
    end_line(writer);
    return !writer->sink->error;
}

bool emit_text(Edition *edition, const Table *table, Sink *sink)
{
    Job *job = edition->job;
    Writer writer = {
        .table = table, .sink = sink, .decimal_comma = edition->book->decimal_comma, .block = -1};
    if (!sweep(job, table, measure_row, &writer))
        return false;
    if (section_entry(table->section, "title"))
        sink_put(sink, text_format(job, "%s\n\n", table->title));
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        writer.whole[i] = larger(larger(writer.whole[i], 1),
                                 larger((int)strlen(column->id), (int)strlen(column->unit.id)) -
                                     writer.fraction[i]);
    }
    for (int tier = 0; tier < 2; tier++) {
        for (int i = 0; i < table->columns.count; i++) {
            const char *text = tier ? table->columns.at[i].unit.id : table->columns.at[i].id;
            put_field(&writer, writer.whole[i] + writer.fraction[i] - (int)strlen(text), text, 0);
        }
        end_line(&writer);
    }
    if (!sweep(job, table, write_row, &writer))
        return false;
    Names notes = table_notes(job, table);
    if (writer.conjecture)
        PUSH(job, notes, text_format(job, "* %s", CONJECTURE_NOTE));
    if (notes.count)
        sink_put(sink, text_format(job, "\n%s\n", text_join(job, notes, "\n")));
    return true;
}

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
            larger(widths[i % count], characters(rich_plain(out->job, grid->cells.at[i])));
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
    return text_replace(prose->job, buffer_text(&out), "\u00A0", " ");
}
