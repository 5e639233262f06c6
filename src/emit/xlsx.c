/* A workbook: a sheet for each table, laid out like its CSV, and one for method and constants. */
#include "base/names.h"
#include "base/text.h"
#include "emit/format.h"
#include "system/files.h"

#include "content/method.h"
#include "content/notes.h"
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <xlsxwriter.h>

enum { MOST_ROWS = 1048576, MOST_DECIMALS = 30, LONGEST_NAME = 31 };

typedef struct {
    Job *job;
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    lxw_format *bold, *heading, *numbers[MOST_DECIMALS + 1];
    const Table *table;
    lxw_row_t row;
    Names sheet_names;
    char *scratch; /* libxlsxwriter writes only to a file with a name */
    int descriptor;
} Writer;

static void release(void *resource)
{
    Writer *writer = resource;
    if (writer->workbook)
        lxw_workbook_free(writer->workbook);
    if (writer->descriptor >= 0)
        close(writer->descriptor);
}

static lxw_format *number_format(Writer *writer, const char *figure)
{
    const char *point = strchr(figure, '.');
    int decimals = point ? (int)strnlen(point + 1, MOST_DECIMALS) : 0;
    if (!writer->numbers[decimals]) {
        writer->numbers[decimals] = workbook_add_format(writer->workbook);
        format_set_num_format(writer->numbers[decimals],
                              decimals ? text_format(writer->job, "0.%0*d", decimals, 0) : "0");
    }
    return writer->numbers[decimals];
}

static bool too_long(Job *job, const Table *table)
{
    return FAIL(
        job, table->axes[ROWS].grid.place,
        "the table has more than XLSX's limit of 1,048,576 rows; use larger steps, or write CSV");
}

static bool write_row(void *context, const Row *row)
{
    Writer *writer = context;
    char figure[FIGURE_SIZE];
    if (++writer->row >= MOST_ROWS)
        return too_long(writer->job, writer->table);
    for (int i = 0; i < writer->table->columns.count; i++) {
        if (!cell_write(figure, writer->table, row, i))
            continue;
        if (writer->table->columns.at[i].type == NUMBER_CELLS)
            worksheet_write_number(writer->sheet, writer->row, (lxw_col_t)i, row->values[i] + 0.0,
                                   number_format(writer, figure));
        else
            worksheet_write_string(writer->sheet, writer->row, (lxw_col_t)i, figure, NULL);
    }
    if (row->conjecture && !columns_find(writer->table->columns, "basis"))
        worksheet_write_string(writer->sheet, writer->row, (lxw_col_t)writer->table->columns.count,
                               "conjecture", NULL);
    return true;
}

/* Sheet names are short, distinct in any letter case, and never "History". */
static const char *sheet_name(Writer *writer, const char *id)
{
    const char *name = text_format(writer->job, "%.*s", LONGEST_NAME, id);
    for (int number = 2; names_find(writer->sheet_names, name) >= 0; number++)
        name = text_format(writer->job, "%.*s %d", LONGEST_NAME - 5, id, number);
    PUSH(writer->job, writer->sheet_names, name);
    return name;
}

static bool add_sheet(Writer *writer, const char *name)
{
    writer->sheet = workbook_add_worksheet(writer->workbook, name);
    writer->row = 0;
    return writer->sheet || FAIL_FILE(writer->job, NOWHERE, "write", "a temporary file", errno);
}

/* libxlsxwriter does not look at how its writing of rows went. */
static bool finish_sheet(Writer *writer)
{
    FILE *rows = writer->sheet->optimize_tmpfile;
    return (fflush(rows) == 0 && !ferror(rows)) ||
           FAIL_FILE(writer->job, NOWHERE, "write", "a temporary file", errno ? errno : ENOSPC);
}

static bool write_table(Writer *writer, const Table *table, const char *name)
{
    if (!add_sheet(writer, name))
        return false;
    writer->table = table;
    for (int i = 0; i < table->columns.count; i++) {
        const char *header = column_header(writer->job, &table->columns.at[i]);
        worksheet_set_column(writer->sheet, (lxw_col_t)i, (lxw_col_t)i,
                             fmax((double)strlen(header) + 3,
                                  table->columns.at[i].precision.rounding == FULL ? 24 : 13),
                             NULL);
        worksheet_write_string(writer->sheet, 0, (lxw_col_t)i, header, writer->heading);
    }
    worksheet_freeze_panes(writer->sheet, 1, 0);
    return sweep(writer->job, table, write_row, writer) && finish_sheet(writer);
}

/* Written as strings, so that text which starts with '=' stays text. */
static bool write_method(Writer *writer, const Edition *edition, Names names)
{
    MethodLines lines = method_lines(edition->words, edition->book, names);
    if (!add_sheet(writer, writer->sheet_names.at[0]))
        return false;
    worksheet_set_column(writer->sheet, 0, 4, 26, NULL);
    for (const MethodLine *line = lines.at; line < lines.at + lines.count; line++, writer->row++) {
        for (int i = 0; i < line->cells.count; i++)
            if (*line->cells.at[i])
                worksheet_write_string(writer->sheet, writer->row, (lxw_col_t)i, line->cells.at[i],
                                       line->strong ? writer->bold : NULL);
        if (line->number)
            worksheet_write_number(writer->sheet, writer->row, 1, *line->number, NULL);
    }
    return finish_sheet(writer);
}

static bool open_workbook(Writer *writer, const char *title, const char *author)
{
    Job *job = writer->job;
    const char *folder = or_else(getenv("TMPDIR"), "/tmp");
    writer->scratch = text_format(job, "%s/steamtab-XXXXXX", folder);
    writer->descriptor = mkstemp(writer->scratch);
    job_defer(job, release, writer);
    if (writer->descriptor < 0)
        return FAIL_FILE(job, NOWHERE, "write", writer->scratch, errno);
    /* Known only by its descriptor, the file vanishes however the run ends. */
    unlink(writer->scratch);
    writer->scratch = text_format(job, "/dev/fd/%d", writer->descriptor);
    writer->workbook =
        workbook_new_opt(writer->scratch, &(lxw_workbook_options){.constant_memory = LXW_TRUE,
                                                                  .tmpdir = (char *)folder});
    if (!writer->workbook)
        return FAIL_SYSTEM(job, NOWHERE, "out of memory");
    /* A fixed date, the first of 2000, keeps the bytes the same from run to run. */
    workbook_set_properties(writer->workbook, &(lxw_doc_properties){.title = (char *)title,
                                                                    .author = (char *)author,
                                                                    .created = 946684800});
    writer->bold = workbook_add_format(writer->workbook);
    writer->heading = workbook_add_format(writer->workbook);
    format_set_bold(writer->bold);
    format_set_bold(writer->heading);
    format_set_align(writer->heading, LXW_ALIGN_RIGHT);
    format_set_bottom(writer->heading, LXW_BORDER_THIN);
    return true;
}

static bool close_workbook(Writer *writer, Sink *sink)
{
    errno = 0;
    lxw_error error = workbook_close(writer->workbook);
    int code = errno;
    writer->workbook = NULL;
    /* Some failed writes leave no trace but errno. */
    if (error != LXW_NO_ERROR || code == ENOSPC || code == EFBIG || code == EDQUOT)
        return FAIL_FILE(writer->job, NOWHERE, "write", sink->name, code ? code : EIO);
    char bytes[16384];
    off_t offset = 0;
    for (ssize_t length; (length = pread(writer->descriptor, bytes, sizeof bytes, offset)) != 0;
         offset += length) {
        if (length < 0)
            return FAIL_FILE(writer->job, NOWHERE, "read", "a temporary file", errno);
        sink_write(sink, bytes, (size_t)length);
    }
    return true;
}

static bool emit_xlsx(const Edition *edition, Sink *sink)
{
    Job *job = edition->job;
    const Book *book = edition->book;
    Writer *writer = NEW(job, Writer, 1);
    Names names = {0};
    *writer = (Writer){
        .job = job,
    };
    PUSH(job, writer->sheet_names, SAY(edition->words, "workbook.method"));
    PUSH(job, writer->sheet_names, "History");
    for (int i = 0; i < book->parts.count; i++)
        if (book->parts.at[i].table && table_states(book->parts.at[i].table) >= MOST_ROWS)
            return too_long(job, book->parts.at[i].table);
    if (!open_workbook(writer, book_title(edition->words, book), book->author))
        return false;
    for (int i = 0; i < book->parts.count; i++) {
        const Table *table = book->parts.at[i].table;
        if (table)
            PUSH(job, names, sheet_name(writer, table->part->id));
        if (table && !write_table(writer, table, names.at[names.count - 1]))
            return false;
    }
    return write_method(writer, edition, names) && close_workbook(writer, sink);
}

const Format XLSX_FORMAT = {
    .name = "xlsx", .extension = "xlsx", .uses = FOR_TABLES, .binary = true, .book = emit_xlsx};
