/* A workbook: a sheet for each table, laid out like its CSV; one for method and constants; and one
 * to look values up. */
#include "content/method.h"
#include "content/notes.h"
#include "emit/format.h"
#include "emit/lookup_sheet.h"
#include "emit/spreadsheet.h"
#include "engine/matrix.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SHEET_ROW = 32000, COLUMN_WIDTH = 13, FULL_WIDTH = 24, MOST_FROZEN = 4 };

typedef struct {
    Job *job;
    Spreadsheet *book;
    Paper paper;
    const Table *table;
    WrittenTable written;
} Writer;

static bool write_row(void *context, const Row *row)
{
    Writer *writer = context;
    stretches_add_row(writer->job, &writer->written.stretches, row);
    char figure[FIGURE_SIZE];
    for (int i = 0; i < table_data_columns(writer->table); i++) {
        if (cell_write(figure, writer->table, row, i) &&
            writer->table->columns.at[i].type == NUMBER_CELLS)
            spreadsheet_number(writer->book, row->values[i], figure);
        else
            spreadsheet_text(writer->book, figure, PLAIN_TEXT);
    }
    spreadsheet_text(writer->book, writer->written.adds_basis ? row->basis : "", PLAIN_TEXT);
    return spreadsheet_end_row(writer->book);
}

/* Returns the column's width. */
static double write_header(Spreadsheet *book, const char *header, double least_width)
{
    double width = fmax((double)strlen(header) + 3, least_width);
    spreadsheet_width(book, width);
    spreadsheet_text(book, header, HEADING_TEXT);
    return width;
}

static double width_for(const Column *column)
{
    return column->precision.rounding == FULL ? FULL_WIDTH : COLUMN_WIDTH;
}

static bool write_table(Writer *writer, const char *name)
{
    Job *job = writer->job;
    const Table *table = writer->table;
    TableDoubts doubts = table_doubts(job, table);
    bool has_doubts = doubts.models.count || doubts.too_cold;
    double width = 0;
    writer->written.adds_basis = has_doubts && !columns_find(table->columns, "basis");
    /* An argument far to the right would freeze all that a screen can show. */
    spreadsheet_sheet(writer->book, name, 1, table->stub < MOST_FROZEN ? table->stub + 1 : 1);
    for (int i = 0; i < table_data_columns(table); i++)
        width += write_header(writer->book, column_header(job, &table->columns.at[i]),
                              width_for(&table->columns.at[i]));
    if (writer->written.adds_basis)
        width += write_header(writer->book, "basis", COLUMN_WIDTH);
    spreadsheet_print(writer->book, writer->paper, 1, width);
    return spreadsheet_end_row(writer->book) && sweep(job, table, write_row, writer);
}

static void write_matrix(const Writer *writer, const Matrix *matrix, int property, const char *name)
{
    Job *job = writer->job;
    Spreadsheet *book = writer->book;
    double width = width_for(&writer->table->columns.at[property]);
    spreadsheet_sheet(book, name, 1, 1);
    spreadsheet_print(book, writer->paper, 1, width * (matrix->blocks.count + 4));
    write_header(book, matrix_corner(job, matrix, property), 0);
    for (int row = 0; row <= matrix->slots.count; row++) {
        for (int column = !row; column <= matrix->blocks.count; column++) {
            MatrixCell cell = matrix_cell(matrix, property, row, column);
            if (!row)
                spreadsheet_width(book, width);
            if (figure_is_plain(cell.text))
                spreadsheet_number(book, cell.value, cell.text);
            else
                spreadsheet_text(book, cell.text, PLAIN_TEXT);
        }
        (void)spreadsheet_end_row(book);
    }
}

/* A matrix that stands alone is for the user's own formulas, and gets no look-up. */
static bool write_sheets(Writer *writer, bool lone)
{
    Job *job = writer->job;
    const Table *table = writer->table;
    Names *names = &writer->written.sheets;
    Matrix matrix;
    writer->written.stretches = stretches_of(table);
    if (!table->matrices) {
        PUSH(job, *names, spreadsheet_name(writer->book, table->part->id, ""));
        return write_table(writer, names->at[0]);
    }
    if (!matrix_compute(job, table, &matrix))
        return false;
    if (!lone)
        stretches_add_matrix(job, &writer->written.stretches, &matrix);
    for (int i = 0; i < table->columns.count; i++) {
        if (!(table->matrices >> i & 1))
            continue;
        const char *id = matrix_name(job, table, i);
        if (lone)
            PUSH(job, *names, spreadsheet_name(writer->book, id, ""));
        else
            PUSH(job, *names,
                 spreadsheet_name(writer->book, table->part->id, text_format(job, "-%s", id)));
        write_matrix(writer, &matrix, i, names->at[names->count - 1]);
    }
    return true;
}

static void write_method(const Edition *edition, Spreadsheet *book, Names sheets, const char *name)
{
    MethodLines lines = method_lines(edition->words, edition->book, sheets);
    const double width = 200; /* about that of its longest sentences */
    spreadsheet_sheet(book, name, 0, 0);
    spreadsheet_print(book, edition->book->paper, 0, width);
    for (int row = 0; row < lines.count; row++) {
        const MethodLine *line = &lines.at[row];
        for (int i = 0; i < line->cells.count; i++) {
            if (line->strong)
                spreadsheet_width(book, i == 1 ? 48 : 26); /* titles stand in the second column */
            if (i == 1 && line->number)
                spreadsheet_number(book, *line->number, NULL);
            else
                spreadsheet_text(book, line->cells.at[i], line->strong ? STRONG_TEXT : PLAIN_TEXT);
        }
        (void)spreadsheet_end_row(book);
    }
}

static bool emit_xlsx(const Edition *edition, Sink *sink)
{
    Job *job = edition->job;
    const Part *parts = edition->book->parts.at, *end = parts + edition->book->parts.count;
    for (const Part *part = parts; part < end; part++)
        if (part->table && table_states(part->table) >= MOST_SHEET_ROWS)
            return FAIL(job, part->table->axes[ROWS].grid.place,
                        "the table has more than XLSX's limit of 1,048,576 rows; use larger steps, "
                        "or write CSV");
    Spreadsheet *book =
        spreadsheet_open(job, book_title(edition->words, edition->book), edition->book->author);
    if (!book)
        return false;
    const char *method = spreadsheet_name(book, SAY(edition->words, "workbook.method"), "");
    Names names = {0};
    WrittenTables written = {0};
    for (const Part *part = parts; part < end; part++) {
        Writer writer = {
            .job = job, .book = book, .paper = edition->book->paper, .table = part->table};
        if (!part->table)
            continue;
        if (!write_sheets(&writer, edition->book->lone))
            return false;
        PUSH(job, names, text_join(job, writer.written.sheets, ", "));
        PUSH(job, written, writer.written);
    }
    write_method(edition, book, names, method);
    lookup_sheet_write(edition, book, written);
    return spreadsheet_close(book, sink);
}

static bool write_log_row(Spreadsheet *book, const Log *log, const LogRow *row, Buffer *note)
{
    char figure[FIGURE_SIZE];
    for (int i = 0; i < log_width(log); i++) {
        if (own_figure(figure, &log->input, row->record, i))
            spreadsheet_number(book, strtod(figure, NULL), figure);
        else
            spreadsheet_text(book, record_text(row->record, i), PLAIN_TEXT);
    }
    for (int i = 0; i < log->added.columns.count; i++) {
        if (log_cell(figure, log, row, i) && log->added.columns.at[i].type == NUMBER_CELLS)
            spreadsheet_number(book, row->values[i], figure);
        else
            spreadsheet_text(book, figure, PLAIN_TEXT);
    }
    spreadsheet_text(book, log_note_with_surplus(note, log, row), PLAIN_TEXT);
    return spreadsheet_end_row(book);
}

static bool emit_log(const Edition *edition, Log *log, Sink *sink)
{
    Job *job = edition->job;
    Spreadsheet *book = spreadsheet_open(job, book_title(edition->words, edition->book), "");
    Buffer note = {.job = job};
    Names names = {0};
    if (!book)
        return false;
    const char *method = spreadsheet_name(book, SAY(edition->words, "workbook.method"), "");
    PUSH(job, names, spreadsheet_name(book, edition->book->parts.at[0].id, ""));
    double width = 0;
    spreadsheet_sheet(book, names.at[0], 1, 1);
    for (int i = 0; i < log_width(log); i++)
        width += write_header(book, input_table_title(&log->input, i), i ? COLUMN_WIDTH : 20);
    for (int i = 0; i < log->added.columns.count; i++)
        width += write_header(book, column_header(job, &log->added.columns.at[i]), COLUMN_WIDTH);
    width += write_header(book, "note", 40);
    spreadsheet_print(book, edition->book->paper, 1, width);
    bool sound = spreadsheet_end_row(book);
    for (const LogRow *row; sound && (row = log_next(log));) {
        if (log->rows >= MOST_SHEET_ROWS)
            return FAIL(
                job, row->record->place,
                "the log has more than XLSX's limit of 1,048,576 rows; divide it, or write CSV");
        if (row->record->fields[row->record->count - 1].end > LONGEST_SHEET_ROW)
            return FAIL(job, row->record->place,
                        "this row is longer than the limit of 32,000 bytes in XLSX; shorten it, or "
                        "write CSV");
        sound = write_log_row(book, log, row, &note);
    }
    write_method(edition, book, names, method);
    return job->status == STEAMTAB_OK && spreadsheet_close(book, sink);
}

const Format XLSX_FORMAT = {.name = "xlsx",
                            .extension = "xlsx",
                            .uses = FOR_TABLES | FOR_LOGS,
                            .binary = true,
                            .matrices = true,
                            .book = emit_xlsx,
                            .log = emit_log};
