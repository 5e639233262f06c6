#include "emit/spreadsheet.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/text.h"
#include "emit/workbook_check.h"
#include "system/files.h"
#include "system/scratch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include <math.h>
#include <xlsxwriter.h>

enum {
    MOST_DECIMALS = 30,
    LONGEST_NAME = 31,
    MOST_OPEN_SHEETS = 8,
    SHEET_ROOM = 1 << 19,
    CLOSING_ROOM = 1 << 22
};

typedef struct {
    Precision precision;
    TextForm form;
    lxw_format *format;
} FormulaFormat;

struct Spreadsheet {
    Job *job;
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    lxw_format *texts[TEXT_FORMS], *numbers[MOST_DECIMALS + 1];
    LIST(FormulaFormat) formula_formats;
    lxw_row_t row;
    lxw_col_t column;
    Names names; /* of the sheets, in capitals */
    SheetSizes sizes;
    Buffer escaped; /* the text of the cell in hand */
    Scratch *scratch;
    int sheets;
};

static void release(void *resource)
{
    Spreadsheet *book = resource;
    if (book->workbook)
        lxw_workbook_free(book->workbook);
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
    return (error == LXW_NO_ERROR && !is_for_lack_of_room(code)) ||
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

static void set_form(lxw_format *format, TextForm form)
{
    enum { PALE_YELLOW = 0xFFF6CC, GRAY = 0xBBBBBB, DARK_RED = 0xA02020 };
    bool heading = form == HEADING_TEXT || form == LEFT_HEADING_TEXT;
    if (heading || form == STRONG_TEXT)
        format_set_bold(format);
    if (heading)
        format_set_bottom(format, LXW_BORDER_THIN);
    if (form == HEADING_TEXT || form == RIGHT_TEXT)
        format_set_align(format, LXW_ALIGN_RIGHT);
    if (form == LEFT_HEADING_TEXT || form == NOTE_TEXT)
        format_set_indent(format, 1);
    if (form == NOTE_TEXT)
        format_set_font_color(format, DARK_RED);
    if (form == WRAPPED_TEXT) {
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    }
    if (form == TYPED_IN) {
        format_set_bg_color(format, PALE_YELLOW);
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, GRAY);
    }
}

static bool add_text_forms(Spreadsheet *book)
{
    for (TextForm form = STRONG_TEXT; form < TEXT_FORMS; form++) {
        if (!CHECKED(book, made(book->texts[form] = workbook_add_format(book->workbook))))
            return false;
        set_form(book->texts[form], form);
    }
    return true;
}

/* XLSX reads _x000D_ and its like as the character of that number. */
static bool looks_like_escape(const char *text)
{
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") >= 4 &&
           text[6] == '_';
}

static bool is_barred_from_xml(uint32_t code)
{
    return code == 0xFFFE || code == 0xFFFF;
}

/* The text as XLSX must have it to read back the same. The library escapes control characters, but
 * not these. It is valid until the next call. */
static const char *escaped(Spreadsheet *book, const char *text)
{
    if (!strpbrk(text, "_\xEF"))
        return text;
    book->escaped.length = 0;
    while (*text) {
        bool escapes = looks_like_escape(text);
        uint32_t code = text_next(&text);
        if (escapes || is_barred_from_xml(code))
            buffer_format(&book->escaped, "_x%04X_", code);
        else
            buffer_code(&book->escaped, code);
    }
    return buffer_text(&book->escaped);
}

/* The workbook's properties have no escapes. */
static char *as_property(Job *job, const char *text)
{
    return text_replace(job, text_replace(job, text, "\xEF\xBF\xBE", "\uFFFD"), "\xEF\xBF\xBF",
                        "\uFFFD");
}

Spreadsheet *spreadsheet_open(Job *job, const char *title, const char *author)
{
    Spreadsheet *book = NEW(job, Spreadsheet, 1);
    *book = (Spreadsheet){.job = job, .escaped = {.job = job}, .scratch = scratch_open(job)};
    if (!book->scratch)
        return NULL;
    job_defer(job, release, book);
    PUSH(job, book->names, "History");
    lxw_workbook_options options = {.constant_memory = LXW_TRUE,
                                    .tmpdir = (char *)book->scratch->folder};
    /* A fixed date, the first of 2000, keeps the bytes the same from run to run. */
    lxw_doc_properties properties = {
        .title = as_property(job, title), .author = as_property(job, author), .created = 946684800};
    bool opened =
        CHECKED(book, made(book->workbook = workbook_new_opt(book->scratch->name, &options))) &&
        CHECKED(book, workbook_set_properties(book->workbook, &properties)) && add_text_forms(book);
    return opened ? book : NULL;
}

/* As much of the text as has `room` characters, with '_' for each that a sheet's name may not have.
 * Excel counts in UTF-16, where a character beyond U+FFFF is two. `*room` receives what is left. */
static const char *name_part(Job *job, const char *text, int *room)
{
    Buffer part = {.job = job};
    while (*text) {
        bool escapes = looks_like_escape(text), barred = strchr("[]:*?/\\'", *text);
        uint32_t code = text_next(&text);
        int width = code > 0xFFFF ? 2 : 1;
        if (width > *room)
            break;
        *room -= width;
        if (escapes)
            code = '-';
        buffer_code(&part, barred || is_barred_from_xml(code) ? '_' : code);
    }
    return buffer_text(&part);
}

/* Names must differ by more than letter case, so one that is taken gets a number. */
const char *spreadsheet_name(Spreadsheet *book, const char *stem, const char *ending)
{
    Job *job = book->job;
    for (int number = 1;; number++) {
        const char *numeral = number > 1 ? text_format(job, " %d", number) : "";
        int room = LONGEST_NAME - (int)strlen(numeral);
        const char *tail = name_part(job, ending, &room);
        const char *name = text_format(job, "%s%s%s", name_part(job, stem, &room), tail, numeral);
        const char *capitals = text_folded(job, name);
        if (names_find(book->names, capitals) < 0) {
            PUSH(job, book->names, capitals);
            return name;
        }
    }
}

/* The library keeps each sheet's rows in an open file until the end. */
static lxw_error park(Spreadsheet *book, FILE *rows)
{
    FILE *reader = scratch_park(book->job, rows);
    if (reader)
        book->sheet->file = book->sheet->optimize_tmpfile = reader;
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
    PUSH(book->job, book->sizes, (uint64_t)ftell(rows));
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

void spreadsheet_height(Spreadsheet *book, int lines)
{
    const double highest = 409; /* in points; Excel's limit */
    double height = fmin(LXW_DEF_ROW_HEIGHT * lines + 4, highest);
    (void)CHECKED(book, worksheet_set_row(book->sheet, book->row, height, NULL));
}

void spreadsheet_text(Spreadsheet *book, const char *text, TextForm form)
{
    if (*text)
        (void)CHECKED(book, worksheet_write_string(book->sheet, book->row, book->column,
                                                   escaped(book, text), book->texts[form]));
    book->column++;
}

static lxw_format *number_format(Spreadsheet *book, const char *figure)
{
    const char *point = strchr(figure, '.');
    int decimals = point ? (int)strlen(point + 1) : 0;
    decimals = decimals < MOST_DECIMALS ? decimals : MOST_DECIMALS;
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

void spreadsheet_input(Spreadsheet *book, double value)
{
    lxw_format *format = book->texts[TYPED_IN];
    (void)CHECKED(
        book, isnan(value)
                  ? worksheet_write_blank(book->sheet, book->row, book->column, format)
                  : worksheet_write_number(book->sheet, book->row, book->column, value, format));
    book->column++;
}

static const char *decimals_code(Job *job, int decimals)
{
    return decimals > 0
               ? text_format(job, "0.%0*d", decimals < MOST_DECIMALS ? decimals : MOST_DECIMALS, 0)
               : "0";
}

/* A format cannot count significant figures, but it can tell three sizes of number apart. */
static const char *precision_code(Job *job, Precision precision)
{
    if (precision.rounding == DECIMALS)
        return decimals_code(job, precision.digits);
    if (precision.rounding == FULL)
        return "General";
    return text_format(job, "[>=100]%s;[>=0.1]%s;%s", decimals_code(job, precision.digits - 3),
                       decimals_code(job, precision.digits),
                       decimals_code(job, precision.digits + 2));
}

static lxw_format *formula_format(Spreadsheet *book, Precision precision, TextForm form)
{
    for (int i = 0; i < book->formula_formats.count; i++) {
        const FormulaFormat *known = &book->formula_formats.at[i];
        if (known->form == form && known->precision.rounding == precision.rounding &&
            known->precision.digits == precision.digits)
            return known->format;
    }
    lxw_format *format = NULL;
    if (!CHECKED(book, made(format = workbook_add_format(book->workbook))))
        return NULL;
    set_form(format, form);
    format_set_num_format(format, precision_code(book->job, precision));
    PUSH(book->job, book->formula_formats, ((FormulaFormat){precision, form, format}));
    return format;
}

void spreadsheet_formula(Spreadsheet *book, FormulaCell cell)
{
    lxw_format *format =
        cell.precision ? formula_format(book, *cell.precision, cell.form) : book->texts[cell.form];
    (void)CHECKED(book,
                  cell.text
                      ? worksheet_write_formula_str(book->sheet, book->row, book->column,
                                                    cell.formula, format, escaped(book, cell.text))
                      : worksheet_write_formula_num(book->sheet, book->row, book->column,
                                                    cell.formula, format, cell.number + 0.0));
    book->column++;
}

void spreadsheet_skip_to(Spreadsheet *book, int column)
{
    book->column = (lxw_col_t)column;
}

void spreadsheet_fold(Spreadsheet *book, int first, int count, double width)
{
    lxw_col_t after = (lxw_col_t)(first + count);
    lxw_row_col_options folded = {.hidden = LXW_TRUE, .level = 1}, handle = {.collapsed = LXW_TRUE};
    (void)(CHECKED(book, worksheet_set_column_opt(book->sheet, (lxw_col_t)first,
                                                  (lxw_col_t)(after - 1), 13, NULL, &folded)) &&
           CHECKED(book,
                   worksheet_set_column_opt(book->sheet, after, after, width, NULL, &handle)));
}

/* XLSX's number for the paper; 0 leaves it to the printer. */
static uint8_t paper_number(Paper paper)
{
    static const struct {
        uint8_t number;
        double width, height; /* in points */
    } PAPERS[] = {{1, 612, 792}, {5, 612, 1008}, {8, 842, 1191}, {9, 595, 842}, {11, 420, 595}};
    for (int i = 0; i < COUNT(PAPERS); i++)
        if (fabs(fmin(paper.width, paper.height) - PAPERS[i].width) < 2 &&
            fabs(fmax(paper.width, paper.height) - PAPERS[i].height) < 2)
            return PAPERS[i].number;
    return 0;
}

/* The library leaves a name such as r22 without quotes, where it reads as a cell's. And it cuts the
 * reference to the rows at 128 bytes. */
static lxw_error repeat_rows(Spreadsheet *book, int count)
{
    const char *quoted = text_format(book->job, "'%s'", book->sheet->name);
    if (!count || strlen(quoted) > 100)
        return LXW_NO_ERROR;
    char *copy = lxw_strdup(quoted);
    if (!copy)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    free((char *)book->sheet->quoted_name);
    book->sheet->quoted_name = copy;
    return worksheet_repeat_rows(book->sheet, 0, (lxw_row_t)count - 1);
}

void spreadsheet_print(Spreadsheet *book, Paper paper, int head_rows, double width)
{
    /* Beyond this many characters, an upright page would shrink them below 8 points. */
    const double upright_width = 125;
    if (!CHECKED(book, repeat_rows(book, head_rows)))
        return;
    worksheet_set_paper(book->sheet, paper_number(paper));
    worksheet_fit_to_pages(book->sheet, 1, 0);
    if (width > upright_width || paper.width > paper.height)
        worksheet_set_landscape(book->sheet);
}

void spreadsheet_define(Spreadsheet *book, const char *name, const char *range)
{
    (void)CHECKED(book, workbook_define_name(book->workbook, name, range));
}

const char *column_letters(Job *job, int column)
{
    char letters[LXW_MAX_COL_NAME_LENGTH + 1] = "";
    lxw_col_to_name(letters, (lxw_col_t)column, LXW_FALSE);
    return text_format(job, "%s", letters);
}

const char *sheet_prefix(Job *job, const char *name)
{
    return text_format(job, "'%s'!", name);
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
    Archive finished = {scratch_read, book->scratch, scratch_size(book->scratch)};
    if (!workbook_is_whole(book->job, finished, book->sizes))
        return FAIL_SYSTEM(book->job, NOWHERE,
                           "the workbook was cut short in its temporary files, so nothing is "
                           "written; free some space in TMPDIR, or set it to another folder");
    char bytes[16384];
    for (uint64_t offset = 0, length; offset < finished.size; offset += length) {
        length = scratch_read(book->scratch, offset, bytes, sizeof bytes);
        if (!length)
            return FAIL_FILE(book->job, NOWHERE, "read", "a temporary file", errno);
        sink_write(sink, bytes, (size_t)length);
    }
    return true;
}
