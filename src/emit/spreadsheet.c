#include "emit/spreadsheet.h"

#include "base/names.h"
#include "base/text.h"
#include "system/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xlsxwriter.h>

enum {
    MOST_DECIMALS = 30,
    LONGEST_NAME = 31,
    MOST_OPEN_SHEETS = 8,
    SHEET_ROOM = 1 << 19,
    CLOSING_ROOM = 1 << 22
};

typedef struct {
    void *bytes;
    size_t length;
} Mapping;

struct Spreadsheet {
    Job *job;
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    lxw_format *texts[TEXT_FORMS], *numbers[MOST_DECIMALS + 1];
    lxw_row_t row;
    lxw_col_t column;
    Names names;
    LIST(Mapping) parked;
    int sheets, descriptor;
};

static void release(void *resource)
{
    Spreadsheet *book = resource;
    if (book->workbook)
        lxw_workbook_free(book->workbook);
    if (book->descriptor >= 0)
        close(book->descriptor);
    for (int i = 0; i < book->parked.count; i++)
        munmap(book->parked.at[i].bytes, book->parked.at[i].length);
}

static bool is_sound(const Spreadsheet *book)
{
    return book->job->status == STEAMTAB_OK;
}

/* Some of the library's failures leave no trace but errno, so that is cleared before each call. */
#define CHECKED(book, call) (is_sound(book) && (errno = 0, check((book), (call))))

static bool check(const Spreadsheet *book, lxw_error error)
{
    Job *job = book->job;
    int code = errno;
    if (code == ENOMEM || error == LXW_ERROR_MEMORY_MALLOC_FAILED)
        return FAIL_SYSTEM(job, NOWHERE, "out of memory for the workbook; write CSV instead");
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        return FAIL(
            job, NOWHERE,
            "a text is longer than XLSX's limit of 32,767 characters to a cell; shorten it");
    if (error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        return FAIL(job, NOWHERE,
                    "there are more than XLSX's limit of 1,048,576 rows or 16,384 columns; write "
                    "CSV instead");
    return (error == LXW_NO_ERROR && code != ENOSPC && code != EFBIG && code != EDQUOT) ||
           FAIL_FILE(job, NOWHERE, "write", "a temporary file (in TMPDIR)", code ? code : EIO);
}

static lxw_error made(const void *thing)
{
    return thing ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE;
}

/* In starting a sheet and in closing, the library does not look at what malloc() returns. So there
 * must be memory to spare before it is let try. */
static lxw_error find_room(size_t size)
{
    void *volatile room = malloc(size);
    lxw_error error = room ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED;
    free(room);
    return error;
}

static bool add_text_forms(Spreadsheet *book)
{
    for (int form = STRONG_TEXT; form < TEXT_FORMS; form++) {
        if (!CHECKED(book, made(book->texts[form] = workbook_add_format(book->workbook))))
            return false;
        format_set_bold(book->texts[form]);
    }
    format_set_align(book->texts[HEADING_TEXT], LXW_ALIGN_RIGHT);
    format_set_bottom(book->texts[HEADING_TEXT], LXW_BORDER_THIN);
    return true;
}

Spreadsheet *spreadsheet_open(Job *job, const char *title, const char *author)
{
    const char *folder = *or_else(getenv("TMPDIR"), "") ? getenv("TMPDIR") : "/tmp";
    char *scratch = text_format(job, "%s/steamtab-XXXXXX", folder);
    Spreadsheet *book = NEW(job, Spreadsheet, 1);
    *book = (Spreadsheet){.job = job, .descriptor = -1};
    job_defer(job, release, book);
    PUSH(job, book->names, "History");
    book->descriptor = mkstemp(scratch);
    if (book->descriptor < 0) {
        FAIL_FILE(job, NOWHERE, "write",
                  text_format(job, "a temporary file in %s (TMPDIR)", folder), errno);
        return NULL;
    }
    /* The library writes only to a name. Known by its descriptor, the file vanishes however the run
     * ends. */
    unlink(scratch);
    scratch = text_format(job, "/dev/fd/%d", book->descriptor);
    lxw_workbook_options options = {.constant_memory = LXW_TRUE, .tmpdir = (char *)folder};
    /* A fixed date, the first of 2000, keeps the bytes the same from run to run. */
    lxw_doc_properties properties = {
        .title = (char *)title, .author = (char *)author, .created = 946684800};
    bool opened = CHECKED(book, made(book->workbook = workbook_new_opt(scratch, &options))) &&
                  CHECKED(book, workbook_set_properties(book->workbook, &properties)) &&
                  add_text_forms(book);
    return opened ? book : NULL;
}

/* Names are short, without some marks, and distinct in any letter case. */
const char *spreadsheet_name(Spreadsheet *book, const char *wanted)
{
    char *name = text_format(book->job, "%.*s", LONGEST_NAME, wanted);
    for (int number = 2;; number++) {
        for (char *mark = name; (mark = strpbrk(mark, "[]:*?/\\'"));)
            *mark = '_';
        if (names_find(book->names, name) < 0)
            break;
        name = text_format(book->job, "%.*s %d", LONGEST_NAME - 5, wanted, number);
    }
    PUSH(book->job, book->names, name);
    return name;
}

/* The library keeps each sheet's rows in an open file until the end. A mapping of that file reads
 * the same, and holds no descriptor. */
static lxw_error park(Spreadsheet *book, FILE *rows)
{
    Mapping mapping = {NULL, (size_t)ftell(rows)};
    mapping.bytes = mmap(NULL, mapping.length, PROT_READ, MAP_PRIVATE, fileno(rows), 0);
    if (mapping.bytes == MAP_FAILED)
        return LXW_ERROR_READING_TMPFILE;
    PUSH(book->job, book->parked, mapping);
    FILE *reader = fmemopen(mapping.bytes, mapping.length, "rb");
    if (reader) {
        (void)fclose(rows);
        book->sheet->file = book->sheet->optimize_tmpfile = reader;
    }
    return made(reader);
}

static lxw_error finish_sheet(Spreadsheet *book)
{
    if (!book->sheet)
        return LXW_NO_ERROR;
    FILE *rows = book->sheet->optimize_tmpfile;
    lxw_worksheet_write_single_row(book->sheet);
    if (fflush(rows) != 0 || ferror(rows))
        return LXW_ERROR_CREATING_TMPFILE;
    return book->sheets > MOST_OPEN_SHEETS && ftell(rows) > 0 ? park(book, rows) : LXW_NO_ERROR;
}

static lxw_error freeze(lxw_worksheet *sheet, int rows, int columns)
{
    if (rows || columns)
        worksheet_freeze_panes(sheet, (lxw_row_t)rows, (lxw_col_t)columns);
    return LXW_NO_ERROR;
}

void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns)
{
    (void)(CHECKED(book, finish_sheet(book)) && CHECKED(book, find_room(SHEET_ROOM)) &&
           CHECKED(book, made(book->sheet = workbook_add_worksheet(book->workbook, name))) &&
           CHECKED(book, freeze(book->sheet, frozen_rows, frozen_columns)));
    book->sheets++;
    book->row = book->column = 0;
}

void spreadsheet_width(Spreadsheet *book, double characters)
{
    (void)CHECKED(book,
                  worksheet_set_column(book->sheet, book->column, book->column, characters, NULL));
}

void spreadsheet_text(Spreadsheet *book, const char *text, TextForm form)
{
    if (*text)
        (void)CHECKED(book, worksheet_write_string(book->sheet, book->row, book->column, text,
                                                   book->texts[form]));
    book->column++;
}

static lxw_format *number_format(Spreadsheet *book, const char *figure)
{
    const char *point = strchr(figure, '.');
    int decimals = point ? (int)strnlen(point + 1, MOST_DECIMALS) : 0;
    lxw_format **format = &book->numbers[decimals];
    if (!*format && CHECKED(book, made(*format = workbook_add_format(book->workbook))))
        format_set_num_format(*format,
                              decimals ? text_format(book->job, "0.%0*d", decimals, 0) : "0");
    return *format;
}

void spreadsheet_number(Spreadsheet *book, double value, const char *figure)
{
    lxw_format *format = figure ? number_format(book, figure) : NULL;
    (void)CHECKED(
        book, worksheet_write_number(book->sheet, book->row, book->column, value + 0.0, format));
    book->column++;
}

bool spreadsheet_end_row(Spreadsheet *book)
{
    book->row++;
    book->column = 0;
    return is_sound(book);
}

bool spreadsheet_close(Spreadsheet *book, Sink *sink)
{
    lxw_workbook *workbook = book->workbook;
    if (!CHECKED(book, finish_sheet(book)) ||
        !CHECKED(book, find_room(CLOSING_ROOM + 4096 * (size_t)book->sheets)))
        return false;
    book->workbook = NULL;
    if (!CHECKED(book, workbook_close(workbook)))
        return false;
    char bytes[16384];
    off_t offset = 0;
    for (ssize_t length; (length = pread(book->descriptor, bytes, sizeof bytes, offset)) != 0;
         offset += length) {
        if (length < 0)
            return FAIL_FILE(book->job, NOWHERE, "read", "a temporary file", errno);
        sink_write(sink, bytes, (size_t)length);
    }
    return true;
}
