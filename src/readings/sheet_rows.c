#include "readings/sheet_rows.h"

#include <stdlib.h>
#include <string.h>

/* Unpacked, in bytes. */
#define LARGEST_SHEET (UINT64_C(2048) << 20)

enum { LAST_ROW = 1048576, LAST_COLUMN = 16384, MOST_MERGES = 100000 };

/* The parser is paused once so many bytes of CSV are waiting. */
enum { BATCH = 64 * 1024 };

/* Cells that are merged into one. Rows count from 1, and columns from 0. */
typedef struct {
    int top, bottom, left, right;
} Merge;

typedef enum { NUMBER_VALUE, SHARED_VALUE, BOOLEAN_VALUE, TEXT_VALUE } ValueType;

/* What a column of the row in hand holds. Its text is kept for as long as a merge needs it. */
typedef struct {
    Buffer text;
    bool is_number;
    int merged_until; /* the last row of the merge that covers it */
} Cell;

typedef struct {
    Workbook *workbook;
    const char *part, *name;
    CellReading reading;
    LIST(Merge) merges; /* by their top rows */
    int next_merge;
    PartStatus status;
    Buffer csv;
    size_t given; /* bytes of that which have been handed on */
    /* The row in hand. One column more than a record may have is kept, so that it is refused. */
    int row, width;
    size_t row_length;
    Cell cells[MOST_FIELDS + 1];
    /* The cell in hand. */
    int column;
    ValueType type;
    CellFormat format;
    Buffer value;
    bool in_value, in_phonetics, has_formula;
    bool told_of_formula;
} SheetReader;

/* Reads a reference such as "B12", and steps past it. Either number is left as it is if it is
 * lacking. */
static void read_reference(const char **text, int *column, int *row)
{
    int letters = 0, digits = 0;
    for (; is_letter(**text) && letters <= LAST_COLUMN; ++*text)
        letters = 26 * letters + lower_case(**text) - 'a' + 1;
    for (; is_digit(**text) && digits <= LAST_ROW; ++*text)
        digits = 10 * digits + **text - '0';
    if (letters)
        *column = letters - 1;
    if (digits && digits <= LAST_ROW)
        *row = digits;
}

static void on_merge(void *context, const char *name, const char **attributes)
{
    SheetReader *reader = context;
    if (*name != 'm' || strcmp(name, "mergeCell") != 0 || reader->merges.count > MOST_MERGES)
        return;
    const char *range = or_else(xml_attribute(attributes, "ref"), "");
    Merge merge = {0};
    read_reference(&range, &merge.left, &merge.top);
    range += *range == ':';
    read_reference(&range, &merge.right, &merge.bottom);
    if (merge.right >= MOST_FIELDS)
        merge.right = merge.left;
    if (merge.top && merge.bottom >= merge.top && merge.right >= merge.left &&
        merge.left < MOST_FIELDS)
        PUSH(reader->workbook->job, reader->merges, merge);
}

static int by_top_row(const void *first, const void *second)
{
    return ((const Merge *)first)->top - ((const Merge *)second)->top;
}

/* Undoes the escapes such as _x000D_. A control character that CSV cannot hold becomes a space. */
static void put_unescaped(Buffer *out, const char *text)
{
    while (*text && out->length <= LONGEST_RECORD) {
        uint32_t code;
        if (text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
            text[6] == '_') {
            code = (uint32_t)strtoul(text + 2, NULL, 16);
            text += strlen("_x000D_");
        } else {
            code = text_next(&text);
        }
        if (code >= 0xD800 && code <= 0xDFFF)
            code = 0xFFFD;
        bool allowed = code >= ' ' || code == '\n' || code == '\r' || code == '\t';
        buffer_code(out, allowed ? code : ' ');
    }
}

static void start_row(SheetReader *reader, const char **attributes)
{
    const char *number = or_else(xml_attribute(attributes, "r"), "");
    int row = 0, unused;
    read_reference(&number, &unused, &row);
    /* Rows that the file leaves out are blank lines, so that the line numbers are the sheet's. */
    for (reader->row++; reader->row < row; reader->row++)
        buffer_char(&reader->csv, '\n');
    int width = 0;
    for (int i = 0; i < reader->width; i++) {
        if (reader->cells[i].merged_until >= reader->row)
            width = i + 1;
        else
            reader->cells[i].text.length = 0;
    }
    reader->width = width;
    reader->row_length = 0;
    reader->column = -1;
}

static void start_cell(SheetReader *reader, const char **attributes)
{
    const char *reference = or_else(xml_attribute(attributes, "r"), "");
    const char *type = or_else(xml_attribute(attributes, "t"), "n");
    long style = strtol(or_else(xml_attribute(attributes, "s"), "0"), NULL, 10);
    int unused;
    if (reader->column < LAST_COLUMN)
        reader->column++;
    read_reference(&reference, &reader->column, &unused);
    if (strcmp(type, "n") == 0)
        reader->type = NUMBER_VALUE;
    else if (strcmp(type, "s") == 0)
        reader->type = SHARED_VALUE;
    else
        reader->type = strcmp(type, "b") == 0 ? BOOLEAN_VALUE : TEXT_VALUE;
    bool styled = style >= 0 && style < reader->workbook->styles.count;
    reader->format = styled ? reader->workbook->styles.at[style] : (CellFormat){AS_NUMBER, -1};
    reader->value.length = 0;
    reader->has_formula = false;
}

static void on_start(void *context, const char *name, const char **attributes)
{
    SheetReader *reader = context;
    if (strcmp(name, "c") == 0)
        start_cell(reader, attributes);
    else if (strcmp(name, "v") == 0 || strcmp(name, "t") == 0)
        reader->in_value = !reader->in_phonetics;
    else if (strcmp(name, "row") == 0)
        start_row(reader, attributes);
    else if (strcmp(name, "f") == 0)
        reader->has_formula = true;
    else if (strcmp(name, "rPh") == 0)
        reader->in_phonetics = true;
}

static void on_text(void *context, const char *text, size_t length)
{
    SheetReader *reader = context;
    if (reader->in_value && reader->value.length <= LONGEST_RECORD)
        buffer_write(&reader->value, text, length);
}

static void note_bare_formula(SheetReader *reader)
{
    if (reader->told_of_formula)
        return;
    reader->told_of_formula = true;
    job_note(reader->workbook->job, (Place){reader->name, reader->row},
             "a formula here has no stored value, and is read as empty; open the workbook in a "
             "spreadsheet, and save it again");
}

static void end_cell(SheetReader *reader)
{
    const char *value = buffer_text(&reader->value), *rest = value;
    if (!*value && reader->has_formula && reader->type == NUMBER_VALUE)
        note_bare_formula(reader);
    if (!*value || reader->column < 0 || reader->row_length > LONGEST_RECORD)
        return;
    int column = reader->column < MOST_FIELDS ? reader->column : MOST_FIELDS;
    Cell *cell = &reader->cells[column];
    double number;
    /* A cell that a merge covers may hold a value that nobody sees. */
    if (cell->merged_until >= reader->row)
        return;
    cell->text.length = 0;
    cell->is_number = reader->type == NUMBER_VALUE && number_scan(&rest, &number) && !*rest;
    if (cell->is_number) {
        char figure[FIGURE_SIZE];
        cell_number_write(figure, number, reader->format, reader->reading);
        buffer_put(&cell->text, figure);
    } else if (reader->type == BOOLEAN_VALUE) {
        buffer_put(&cell->text, *value == '0' ? "FALSE" : "TRUE");
    } else if (reader->type == SHARED_VALUE) {
        put_unescaped(
            &cell->text,
            or_else(workbook_string(reader->workbook, strtoul(value, NULL, 10)), "#REF!"));
    } else {
        put_unescaped(&cell->text, value);
    }
    reader->row_length += cell->text.length;
    if (column >= reader->width)
        reader->width = column + 1;
}

/* A heading stands over every column that it covers. A number is one reading, and stays in its own.
 */
static void start_merge(SheetReader *reader, Merge merge)
{
    Cell *first = &reader->cells[merge.left];
    for (int column = merge.left; column <= merge.right && first->text.length; column++) {
        Cell *cell = &reader->cells[column];
        cell->merged_until = merge.bottom;
        if (cell != first) {
            cell->text.length = 0;
            if (!first->is_number && reader->row_length <= LONGEST_RECORD)
                buffer_write(&cell->text, first->text.bytes, first->text.length);
            reader->row_length += cell->text.length;
        }
        if (column >= reader->width)
            reader->width = column + 1;
    }
}

static void put_field(Buffer *csv, const char *text)
{
    if (!strpbrk(text, ",\"\r\n")) {
        buffer_put(csv, text);
        return;
    }
    buffer_char(csv, '"');
    for (; *text; text++)
        buffer_write(csv, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    buffer_char(csv, '"');
}

static void end_row(SheetReader *reader)
{
    for (; reader->next_merge < reader->merges.count; reader->next_merge++) {
        Merge merge = reader->merges.at[reader->next_merge];
        if (merge.top > reader->row)
            break;
        if (merge.top == reader->row)
            start_merge(reader, merge);
    }
    size_t start = reader->csv.length;
    for (int i = 0; i < reader->width && reader->csv.length - start <= LONGEST_RECORD; i++) {
        if (i)
            buffer_char(&reader->csv, ',');
        put_field(&reader->csv, buffer_text(&reader->cells[i].text));
    }
    buffer_char(&reader->csv, '\n');
    if (reader->csv.length >= BATCH)
        package_pause(reader->workbook->package);
}

static void on_end(void *context, const char *name)
{
    SheetReader *reader = context;
    reader->in_value = false;
    if (strcmp(name, "c") == 0)
        end_cell(reader);
    else if (strcmp(name, "row") == 0 && reader->row <= LAST_ROW)
        end_row(reader);
    else if (strcmp(name, "rPh") == 0)
        reader->in_phonetics = false;
}

static size_t read_rows(Job *job, Stream *stream, char *bytes, size_t room)
{
    (void)job;
    SheetReader *reader = stream->source;
    size_t length = 0;
    while (length < room) {
        size_t some = reader->csv.length - reader->given;
        if (some > room - length)
            some = room - length;
        memcpy(bytes + length, buffer_text(&reader->csv) + reader->given, some);
        length += some;
        reader->given += some;
        if (length == room || reader->status != PART_PAUSED)
            break;
        reader->csv.length = reader->given = 0;
        reader->status = package_resume(reader->workbook->package);
        if (!workbook_check_part(reader->workbook, reader->part, reader->status, LARGEST_SHEET))
            break;
    }
    return length;
}

bool sheet_rows_open(Workbook *workbook, const char *part, const char *name, bool rounded,
                     Stream *stream)
{
    Job *job = workbook->job;
    SheetReader *reader = NEW(job, SheetReader, 1);
    reader->workbook = workbook;
    reader->part = part;
    reader->name = name;
    reader->reading = (CellReading){workbook->from_1904, rounded};
    reader->csv.job = reader->value.job = job;
    for (int i = 0; i < COUNT(reader->cells); i++)
        reader->cells[i].text.job = job;
    /* The merges are listed after the rows, so the part is read twice. That also finds any damage
     * before a row is given out. */
    PartStatus status = package_read(workbook->package, part, LARGEST_SHEET,
                                     (XmlHandlers){.start = on_merge, .context = reader});
    if (!workbook_check_part(workbook, part, status, LARGEST_SHEET))
        return false;
    if (reader->merges.count > MOST_MERGES)
        return FAIL(
            job, ((Place){name, 0}),
            "the sheet has more than the limit of 100,000 merged ranges; unmerge its cells");
    if (reader->merges.count)
        qsort(reader->merges.at, (size_t)reader->merges.count, sizeof(Merge), by_top_row);
    reader->status = package_read(workbook->package, part, LARGEST_SHEET,
                                  (XmlHandlers){on_start, on_end, on_text, reader});
    *stream = (Stream){.name = name, .read = read_rows, .source = reader, .of_sheet = true};
    return workbook_check_part(workbook, part, reader->status, LARGEST_SHEET);
}
