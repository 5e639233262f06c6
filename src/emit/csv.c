/* RFC 4180. Nothing that a user types reaches a cell of ours, so none can be taken for a
 * spreadsheet's formula. A log's own cells go back byte for byte. */
#include "base/csv_field.h"
#include "base/text.h"
#include "emit/format.h"
#include "engine/matrix.h"

#include <string.h>

typedef struct {
    Job *job;
    const Table *table;
    Sink *sink;
    bool decimal_comma;
} Writer;

static void set_mark(char *figure, char mark)
{
    char *point = mark == '.' ? NULL : strchr(figure, '.');
    if (point)
        *point = mark;
}

static bool write_row(void *context, const Row *row)
{
    const Writer *writer = context;
    char line[MOST_COLUMNS * (FIGURE_SIZE + 1) + 2], *end = line;
    char separator = writer->decimal_comma ? ';' : ',';
    for (int i = 0; i < table_data_columns(writer->table); i++) {
        if (i)
            *end++ = separator;
        int length = cell_write(end, writer->table, row, i);
        if (writer->table->columns.at[i].type == TITLE_CELLS) {
            end = text_append(end, csv_field(writer->job, separator,
                                             text_copy(writer->job, end, (size_t)length)));
            continue;
        }
        set_mark(end, writer->decimal_comma ? ',' : '.');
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

static bool write_matrix(const Edition *edition, const Table *table, Sink *sink)
{
    Job *job = edition->job;
    bool comma = edition->book->decimal_comma;
    int property = __builtin_ctzll(table->matrices);
    Matrix matrix;
    if (!matrix_compute(job, table, &matrix))
        return false;
    sink_put(sink, matrix_corner(job, &matrix, property));
    for (int row = 0; row <= matrix.slots.count; row++) {
        for (int column = !row; column <= matrix.blocks.count; column++) {
            char figure[FIGURE_SIZE];
            text_append(figure, matrix_cell(&matrix, property, row, column).text);
            set_mark(figure, comma ? ',' : '.');
            sink_put(sink, !column ? "" : comma ? ";" : ",");
            sink_put(sink, figure);
        }
        sink_put(sink, "\r\n");
    }
    return true;
}

static bool emit_csv(const Edition *edition, const Table *table, Sink *sink)
{
    if (table->matrices)
        return write_matrix(edition, table, sink);
    Writer writer = {edition->job, table, sink, edition->book->decimal_comma};
    for (int i = 0; i < table_data_columns(table); i++) {
        sink_put(sink, !i ? "" : writer.decimal_comma ? ";" : ",");
        sink_put(sink, column_header(edition->job, &table->columns.at[i]));
    }
    sink_put(sink, "\r\n");
    return sweep(edition->job, table, write_row, &writer);
}

static void put_text(Sink *sink, char separator, const char *text)
{
    if (!strchr(text, separator) && !strchr(text, '"')) {
        sink_put(sink, text);
        return;
    }
    sink_put(sink, "\"");
    for (const char *at = text; *at; at++)
        sink_write(sink, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    sink_put(sink, "\"");
}

static void put_field(Sink *sink, char separator, const char *text)
{
    sink_write(sink, &separator, 1);
    put_text(sink, separator, text);
}

/* A workbook's text that a spreadsheet would take for a formula, once it is in CSV. */
static bool is_formula_like(const char *text)
{
    return *text && strchr("=+-@", *text) && text[1] && !is_figure(text) &&
           !(text_ends(text, "%") && is_digit(text[1]));
}

/* A workbook has no bytes to give back, and its text must stay text. */
static void put_sheet_cell(Sink *sink, int field, const char *text)
{
    sink_put(sink, field ? "," : "");
    if (!is_formula_like(text) && !strpbrk(text, ",\"\r\n")) {
        sink_put(sink, text);
        return;
    }
    sink_put(sink, is_formula_like(text) ? "\"'" : "\"");
    for (; *text; text++)
        sink_write(sink, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    sink_put(sink, "\"");
}

/* As many fields as the header has, so that ours stay in their columns. */
static void put_own_fields(Sink *sink, const Log *log, const Record *record)
{
    if (log->input.records.stream.of_sheet) {
        for (int i = 0; i < log_width(log); i++)
            put_sheet_cell(sink, i, record_text(record, i));
        return;
    }
    int count = record->count < log_width(log) ? record->count : log_width(log);
    sink_write(sink, record->raw, record->fields[count - 1].end);
    for (; count < log_width(log); count++)
        put_field(sink, log->input.records.separator, "");
}

/* Any more that a row has follow the note. */
static void end_own_row(Sink *sink, const Log *log, const Record *record)
{
    if (log->input.records.stream.of_sheet) {
        for (int i = log_width(log); i < record->filled; i++)
            put_sheet_cell(sink, i, record->fields[i].text);
    } else if (record->filled > log_width(log)) {
        size_t start = record->fields[log_width(log) - 1].end;
        sink_write(sink, record->raw + start, record->fields[record->filled - 1].end - start);
    }
    sink_put(sink, or_else(log->input.records.line_end, "\n"));
}

/* `named` is false for the other rows of a header, where ours are blank. */
static void put_our_headings(Sink *sink, const Log *log, bool named)
{
    char separator = log->input.records.separator;
    for (int i = 0; i < log->added.columns.count; i++)
        put_field(sink, separator, named ? column_header(log->job, &log->added.columns.at[i]) : "");
    put_field(sink, separator, named ? "note" : "");
}

/* The rows of a CSV file's header go back as they were; groups above the names only if the names
 * need them. A workbook, and a file that had no header, get one row of whole titles. */
static void put_header(Sink *sink, const Log *log)
{
    const InputTable *input = &log->input;
    const FileHeader *header = &input->header;
    if (header->rows.count && !input->records.stream.of_sheet) {
        for (int i = header->needs_groups ? 0 : header->names; i < header->rows.count; i++) {
            put_own_fields(sink, log, header->rows.at[i]);
            put_our_headings(sink, log, i == header->names);
            end_own_row(sink, log, header->rows.at[i]);
        }
        return;
    }
    for (int i = 0; i < header->width; i++) {
        if (input->records.stream.of_sheet)
            put_sheet_cell(sink, i, input_table_title(input, i));
        else
            (i ? put_field : put_text)(sink, input->records.separator, input_table_title(input, i));
    }
    put_our_headings(sink, log, true);
    sink_put(sink, or_else(input->records.line_end, "\n"));
}

static bool emit_log(const Edition *edition, Log *log, Sink *sink)
{
    const InputTable *input = &log->input;
    char separator = input->records.separator, figure[FIGURE_SIZE];
    /* Without its byte-order mark, Excel would take UTF-8 for the encoding that the file had. */
    if (input->records.decoder.marked && sink->draft)
        sink_put(sink, "\xEF\xBB\xBF");
    put_header(sink, log);
    for (const LogRow *row; !sink->error && (row = log_next(log));) {
        put_own_fields(sink, log, row->record);
        for (int i = 0; i < log->added.columns.count; i++) {
            (void)log_cell(figure, log, row, i);
            set_mark(figure, input->decimals.mark);
            put_field(sink, separator, figure);
        }
        put_field(sink, separator, row->note);
        end_own_row(sink, log, row->record);
    }
    return edition->job->status == STEAMTAB_OK;
}

const Format CSV_FORMAT = {.name = "csv",
                           .extension = "csv",
                           .uses = FOR_TABLES | FOR_LOGS | BY_DEFAULT,
                           .bare = true,
                           .matrices = true,
                           .table = emit_csv,
                           .log = emit_log};
