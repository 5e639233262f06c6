/* Aligned text for a terminal. The table is swept twice, to measure and to write, so that a long
 * one needs no more memory than a short one. */
#include "base/rich.h"
#include "content/heads.h"
#include "content/notes.h"
#include "emit/format.h"
#include "emit/log_text.h"

#include <string.h>

enum { GUTTER = 2 };

typedef struct {
    const Table *table;
    Sink *sink;
    const Words *words;
    int whole[MOST_COLUMNS], fraction[MOST_COLUMNS];
    int owed; /* spaces, written only if something follows them */
    int block;
    const char *labels[2]; /* of the saturated liquid and vapor */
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
        if (writer->words->decimal_comma && figure[whole])
            figure[whole] = ',';
        put_field(writer, writer->whole[i] - larger(whole, 1), length ? figure : "-",
                  writer->fraction[i] - (length - whole));
    }
    if (row->conjecture || row->slot < 0)
        put_field(writer, 0, row->conjecture ? "*" : writer->labels[row->slot == VAPOR_SLOT], 0);
    end_line(writer);
    return !writer->sink->error;
}

static bool emit_text(const Edition *edition, const Table *table, Sink *sink)
{
    Job *job = edition->job;
    Writer writer = {.table = table,
                     .sink = sink,
                     .words = edition->words,
                     .block = -1,
                     .labels = {text_defused(job, row_label_in_text(edition->words, LIQUID_SLOT)),
                                text_defused(job, row_label_in_text(edition->words, VAPOR_SLOT))}};
    if (!sweep(job, table, measure_row, &writer))
        return false;
    if (table->part->title)
        sink_put(sink, text_defused(job, text_format(job, "%s\n\n",
                                                     part_title(edition->words, table->part))));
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
    Names notes = table_notes(edition->words, table);
    const char *conjecture = conjecture_note(edition->words, table);
    if (conjecture)
        PUSH(job, notes, text_format(job, "* %s", conjecture));
    const char *foot = rich_plain(job, text_join(job, notes, "\n"));
    if (*foot)
        sink_put(sink, text_defused(job, text_format(job, "\n%s\n", foot)));
    return true;
}

const Format TEXT_FORMAT = {.name = "text",
                            .extension = "txt",
                            .uses = FOR_TABLES | FOR_LOGS,
                            .table = emit_text,
                            .log = log_as_text};
