/* A workbook: a sheet for each table, laid out like its CSV, and one for method and constants. */
#include "content/method.h"
#include "content/notes.h"
#include "emit/format.h"
#include "emit/spreadsheet.h"
#include "engine/matrix.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SHEET_ROW = 32000 };

typedef struct {
    Spreadsheet *book;
    const Table *table;
    bool adds_basis; /* a last column, to mark the rows of conjecture */
} Writer;

static bool write_row(void *context, const Row *row)
{
    const Writer *writer = context;
    char figure[FIGURE_SIZE];
    for (int i = 0; i < table_data_columns(writer->table); i++) {
        if (cell_write(figure, writer->table, row, i) &&
            writer->table->columns.at[i].type == NUMBER_CELLS)
            spreadsheet_number(writer->book, row->values[i], figure);
        else
            spreadsheet_text(writer->book, figure, PLAIN_TEXT);
    }
    spreadsheet_text(writer->book, writer->adds_basis ? row->basis : "", PLAIN_TEXT);
    return spreadsheet_end_row(writer->book);
}

static void write_header(Spreadsheet *book, const char *header, double least_width)
{
    spreadsheet_width(book, fmax((double)strlen(header) + 3, least_width));
    spreadsheet_text(book, header, HEADING_TEXT);
}

static bool write_table(Job *job, Spreadsheet *book, const Table *table, const char *name)
{
    TableDoubts doubts = table_doubts(job, table);
    bool has_doubts = doubts.models.count || doubts.too_cold;
    Writer writer = {book, table, has_doubts && !columns_find(table->columns, "basis")};
    spreadsheet_sheet(book, name, 1, 0);
    for (const Column *column = table->columns.at;
         column < table->columns.at + table_data_columns(table); column++)
        write_header(book, column_header(job, column),
                     column->precision.rounding == FULL ? 24 : 13);
    if (writer.adds_basis)
        write_header(book, "basis", 13);
    return spreadsheet_end_row(book) && sweep(job, table, write_row, &writer);
}

static void write_matrix(Job *job, Spreadsheet *book, const Matrix *matrix, int property,
                         const char *name)
{
    spreadsheet_sheet(book, name, 1, 1);
    write_header(book, matrix_corner(job, matrix, property), 0);
    for (int row = 0; row <= matrix->slots.count; row++) {
        for (int column = !row; column <= matrix->blocks.count; column++) {
            MatrixCell cell = matrix_cell(matrix, property, row, column);
            if (!row)
                spreadsheet_width(
                    book,
                    matrix->sheet.table->columns.at[property].precision.rounding == FULL ? 24 : 13);
            if (figure_is_plain(cell.text))
                spreadsheet_number(book, cell.value, cell.text);
            else
                spreadsheet_text(book, cell.text, PLAIN_TEXT);
        }
        (void)spreadsheet_end_row(book);
    }
}

/* Returns the names of the sheets, or NULL if the job has failed. */
static const char *write_sheets(const Edition *edition, Spreadsheet *book, const Table *table)
{
    Job *job = edition->job;
    Names names = {0};
    Matrix matrix;
    if (!table->matrices) {
        const char *name = spreadsheet_name(book, table->part->id, "");
        return write_table(job, book, table, name) ? name : NULL;
    }
    if (!matrix_compute(job, table, &matrix))
        return NULL;
    for (int i = 0; i < table->columns.count; i++) {
        if (!(table->matrices >> i & 1))
            continue;
        const char *id = matrix_name(job, table, i);
        if (edition->book->lone)
            PUSH(job, names, spreadsheet_name(book, id, ""));
        else
            PUSH(job, names, spreadsheet_name(book, table->part->id, text_format(job, "-%s", id)));
        write_matrix(job, book, &matrix, i, names.at[names.count - 1]);
    }
    return text_join(job, names, ", ");
}

static void write_method(Spreadsheet *book, MethodLines lines, const char *name)
{
    spreadsheet_sheet(book, name, 0, 0);
    for (int row = 0; row < lines.count; row++) {
        const MethodLine *line = &lines.at[row];
        for (int i = 0; i < line->cells.count; i++) {
            if (line->strong)
                spreadsheet_width(book, 26);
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
    for (const Part *part = parts; part < end; part++) {
        if (!part->table)
            continue;
        PUSH(job, names, write_sheets(edition, book, part->table));
        if (!names.at[names.count - 1])
            return false;
    }
    write_method(book, method_lines(edition->words, edition->book, names), method);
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
    spreadsheet_sheet(book, names.at[0], 1, 0);
    for (int i = 0; i < log_width(log); i++)
        write_header(book, input_table_title(&log->input, i), i ? 13 : 20);
    for (int i = 0; i < log->added.columns.count; i++)
        write_header(book, column_header(job, &log->added.columns.at[i]), 13);
    write_header(book, "note", 40);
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
    write_method(book, method_lines(edition->words, edition->book, names), method);
    return job->status == STEAMTAB_OK && spreadsheet_close(book, sink);
}

const Format XLSX_FORMAT = {.name = "xlsx",
                            .extension = "xlsx",
                            .uses = FOR_TABLES | FOR_LOGS,
                            .binary = true,
                            .matrices = true,
                            .book = emit_xlsx,
                            .log = emit_log};
