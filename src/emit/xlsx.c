/* A workbook: a sheet for each table, laid out like its CSV, and one for method and constants. */
#include "content/method.h"

#include "content/notes.h"
#include "emit/format.h"
#include "emit/spreadsheet.h"

#include <math.h>
#include <string.h>

typedef struct {
    Spreadsheet *book;
    const Table *table;
    bool adds_basis; /* a last column, to mark the rows of conjecture */
} Writer;

static bool write_row(void *context, const Row *row)
{
    const Writer *writer = context;
    char figure[FIGURE_SIZE];
    for (int i = 0; i < writer->table->columns.count; i++) {
        if (cell_write(figure, writer->table, row, i) &&
            writer->table->columns.at[i].type == NUMBER_CELLS)
            spreadsheet_number(writer->book, row->values[i], figure);
        else
            spreadsheet_text(writer->book, figure, PLAIN_TEXT);
    }
    spreadsheet_text(writer->book, writer->adds_basis ? row_basis(row) : "", PLAIN_TEXT);
    return spreadsheet_end_row(writer->book);
}

static void write_header(Spreadsheet *book, const char *header, double least_width)
{
    spreadsheet_width(book, fmax((double)strlen(header) + 3, least_width));
    spreadsheet_text(book, header, HEADING_TEXT);
}

static bool write_table(Job *job, Spreadsheet *book, const Table *table, const char *name)
{
    Writer writer = {book, table,
                     !columns_find(table->columns, "basis") && table_conjecture(job, table)};
    spreadsheet_sheet(book, name, 1, 0);
    for (const Column *column = table->columns.at;
         column < table->columns.at + table->columns.count; column++)
        write_header(book, column_header(job, column),
                     column->precision.rounding == FULL ? 24 : 13);
    if (writer.adds_basis)
        write_header(book, "basis", 13);
    return spreadsheet_end_row(book) && sweep(job, table, write_row, &writer);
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
    const char *method = spreadsheet_name(book, SAY(edition->words, "workbook.method"));
    Names names = {0};
    for (const Part *part = parts; part < end; part++) {
        if (!part->table)
            continue;
        PUSH(job, names, spreadsheet_name(book, part->id));
        if (!write_table(job, book, part->table, names.at[names.count - 1]))
            return false;
    }
    write_method(book, method_lines(edition->words, edition->book, names), method);
    return spreadsheet_close(book, sink);
}

const Format XLSX_FORMAT = {
    .name = "xlsx", .extension = "xlsx", .uses = FOR_TABLES, .binary = true, .book = emit_xlsx};
