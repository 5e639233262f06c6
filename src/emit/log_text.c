#include "emit/log_text.h"

#include "base/rich.h"
#include "content/notes.h"

#include <string.h>

/* The columns are measured on so many bytes at the start; a wider cell later pushes its row along.
 */
enum { MEASURED = 256 * 1024, GUTTER = 2 };

typedef struct {
    int whole, fraction;
} Width;

typedef struct {
    Log *log;
    Sink *sink;
    Width *widths;
    int count; /* of the columns, without the note */
    Buffer cells, note;
} Writer;

/* Text counts as all whole. */
static Width width_of(const char *cell, char mark)
{
    const char *point = strchr(cell, mark);
    int length = 0;
    for (const char *at = cell; *at; at++)
        length += (*at & 0xC0) != 0x80;
    int fraction = point && is_figure(cell) ? (int)strlen(point) : 0;
    return (Width){length - fraction, fraction};
}

static void keep(Writer *writer, const char *cell)
{
    while (*cell) {
        uint32_t code = text_next(&cell);
        if (is_control(code))
            code = code < ' ' ? ' ' : 0xFFFD;
        buffer_code(&writer->cells, code);
    }
    buffer_char(&writer->cells, '\0');
}

static void keep_row(Writer *writer, const LogRow *row)
{
    const Log *log = writer->log;
    char figure[FIGURE_SIZE];
    for (int i = 0; i < log_width(log); i++)
        keep(writer, record_text(row->record, i));
    for (int i = 0; i < log->added.columns.count; i++) {
        char *point = log_cell(figure, log, row, i) ? strchr(figure, '.') : NULL;
        if (point)
            *point = log->input.decimals.mark;
        keep(writer, *figure ? figure : "-");
    }
    keep(writer, log_note_with_surplus(&writer->note, log, row));
}

static void measure(Writer *writer, size_t heads_length)
{
    const char *cell = writer->cells.bytes + heads_length,
               *end = writer->cells.bytes + writer->cells.length;
    for (int i = 0; cell < end; cell += strlen(cell) + 1, i = (i + 1) % (writer->count + 1)) {
        Width own = width_of(cell, writer->log->input.decimals.mark), *most = &writer->widths[i];
        *most = (Width){own.whole > most->whole ? own.whole : most->whole,
                        own.fraction > most->fraction ? own.fraction : most->fraction};
    }
    cell = writer->cells.bytes;
    for (Width *most = writer->widths; most < writer->widths + writer->count;
         most++, cell += strlen(cell) + 1) {
        int needed = width_of(cell, '\n').whole - most->fraction;
        most->whole = needed > most->whole ? needed : most->whole;
    }
}

static void write_kept(Writer *writer)
{
    const char *cell = writer->cells.bytes, *end = cell + writer->cells.length;
    for (int i = 0, owed = 0; cell < end; cell += strlen(cell) + 1, i++) {
        Width own = width_of(cell, writer->log->input.decimals.mark), most = writer->widths[i];
        bool flush_right = own.whole > most.whole || !is_figure(cell);
        int slack = most.whole + most.fraction - own.whole - own.fraction,
            before = i == writer->count ? 0
                     : flush_right      ? slack
                                        : most.whole - own.whole;
        for (owed += before > 0 ? before : 0; *cell && owed > 0; owed--)
            sink_put(writer->sink, " ");
        sink_put(writer->sink, cell);
        owed += GUTTER + (slack > before ? slack - before : 0);
        if (i == writer->count) {
            sink_put(writer->sink, "\n");
            i = -1, owed = 0;
        }
    }
    writer->cells.length = 0;
}

bool log_as_text(const Edition *edition, Log *log, Sink *sink)
{
    Job *job = edition->job;
    const Part *part = edition->book->parts.at;
    int count = log_width(log) + log->added.columns.count;
    Writer writer = {log, sink, NEW(job, Width, count + 1), count, {.job = job}, {.job = job}};
    const LogRow *row = NULL;
    if (part->title)
        sink_put(sink, text_defused(job, text_format(job, "%s\n\n", part->title)));
    for (int i = 0; i < count; i++)
        keep(&writer, i < log_width(log)
                          ? input_table_title(&log->input, i)
                          : column_header(job, &log->added.columns.at[i - log_width(log)]));
    keep(&writer, "note");
    size_t heads_length = writer.cells.length;
    while (writer.cells.length < heads_length + MEASURED && (row = log_next(log)))
        keep_row(&writer, row);
    measure(&writer, heads_length);
    for (write_kept(&writer); row && !sink->error && (row = log_next(log)); write_kept(&writer))
        keep_row(&writer, row);
    Names notes = table_notes(edition->words, part->table);
    const char *foot = rich_plain(job, text_join(job, notes, "\n"));
    if (*foot)
        sink_put(sink, text_defused(job, text_format(job, "\n%s\n", foot)));
    return job->status == STEAMTAB_OK;
}
