/* A sheet's columns are the two that are typed in, the results, the folded working cells, and the
 * note. So whoever fills down all that can be seen takes the working cells along. */
#include "emit/calculator_workbook.h"

#include "emit/spreadsheet.h"

#include <math.h>
#include <string.h>

enum { TYPED_COLUMNS = 2, COLUMN_WIDTH = 14, NOTE_WIDTH = 70, PROSE_WIDTH = 90 };

/* Stands for the row's number, in a formula that serves every row. */
#define ANY_ROW "\1"

typedef struct {
    Job *job;
    Spreadsheet *book;
    const Calculator *calculator;
    Instructions words;
    Paper paper;
} Writer;

/* The words stand in cells, since a text within a formula has a short limit. */
static const char *note_formula(Job *job)
{
    return text_format(job,
                       "IF(COUNTBLANK({A}:{B})=2,\"\",IF({outcome}=%d,\"\",INDEX(row_notes,1+"
                       "IF(COUNTBLANK({A}:{B})=1,%d,IF(COUNT({A},{B})<2,%d,IF({outcome}=%d,%d,IF({"
                       "outcome}=%d,%d,%d)))))))",
                       WORKED_OUT, NOTE_INCOMPLETE, NOTE_NO_NUMBER, WORKED_ONTO_LINE, NOTE_ON_LINE,
                       NOT_WORKED_OUT, NOTE_NOT_CONVERGED, NOTE_OUT_OF_RANGE);
}

static const char *result_formula(Job *job, const Column *column)
{
    const char *value = column->type == NUMBER_CELLS ? calculator_result(job, column)
                                                     : "INDEX(phase_names,1+{phase})";
    return text_format(job, "IFERROR(IF({outcome}=%d,%s,\"\"),\"\")", WORKED_OUT, value);
}

/* Those of all the cells after the typed ones. */
static Names row_formulas(Job *job, const CalculatorSheet *sheet)
{
    Names formulas = {0}, places = {0};
    const char *const typed[] = {"A", "A" ANY_ROW, "B", "B" ANY_ROW};
    for (int i = 0; i < COUNT(typed); i++)
        PUSH(job, places, typed[i]);
    for (int i = TYPED_COLUMNS; i < sheet->columns.count; i++)
        PUSH(job, formulas, result_formula(job, &sheet->columns.at[i]));
    for (int i = 0; i < sheet->working.cells.count; i++) {
        PUSH(job, formulas, sheet->working.cells.at[i].formula);
        PUSH(job, places, sheet->working.cells.at[i].name);
        PUSH(job, places,
             text_format(job, "%s" ANY_ROW, column_letters(job, sheet->columns.count + i)));
    }
    PUSH(job, formulas, note_formula(job));
    PUSH(job, places, NULL);
    for (int i = 0; i < formulas.count; i++)
        formulas.at[i] = text_fill(job, formulas.at[i], places.at);
    return formulas;
}

static void write_heads(const Writer *writer, const CalculatorSheet *sheet)
{
    Spreadsheet *book = writer->book;
    spreadsheet_sheet(book, sheet->name, 1, TYPED_COLUMNS);
    spreadsheet_print(book, writer->paper, 1, sheet->columns.count * COLUMN_WIDTH + NOTE_WIDTH);
    spreadsheet_fold(book, sheet->columns.count, sheet->working.cells.count, NOTE_WIDTH);
    for (int i = 0; i < sheet->columns.count; i++) {
        const char *header = column_header(writer->job, &sheet->columns.at[i]);
        spreadsheet_width(book, fmax(COLUMN_WIDTH, (double)strlen(header) + 3));
        spreadsheet_text(book, header, HEADING_TEXT);
    }
    for (int i = 0; i < sheet->working.cells.count; i++)
        spreadsheet_text(book, text_format(writer->job, "work.%s", sheet->working.cells.at[i].name),
                         HEADING_TEXT);
    spreadsheet_text(book, "note", LEFT_HEADING_TEXT);
    (void)spreadsheet_end_row(book);
}

/* How a result is shown, with the program's own value if the row has an example. */
static FormulaCell result_cell(const Writer *writer, const Column *column, const Example *example)
{
    if (column->type != NUMBER_CELLS)
        return (FormulaCell){.text = example ? writer->words.phases[example->state.phase] : "",
                             .form = RIGHT_TEXT};
    double value =
        example ? unit_from_inner(&column->unit, column_read(column, &example->state)) : NAN;
    return (FormulaCell){
        .number = value, .text = isfinite(value) ? NULL : "", .precision = &column->precision};
}

static const char *in_row(Buffer *text, const char *formula, const char *row)
{
    text->length = 0;
    for (const char *mark; (mark = strchr(formula, *ANY_ROW)); formula = mark + 1) {
        buffer_write(text, formula, (size_t)(mark - formula));
        buffer_put(text, row);
    }
    buffer_put(text, formula);
    return buffer_text(text);
}

static void write_sheet(const Writer *writer, const CalculatorSheet *sheet)
{
    Names formulas = row_formulas(writer->job, sheet);
    Buffer text = {.job = writer->job};
    write_heads(writer, sheet);
    for (int row = 0; row < CALCULATOR_ROWS; row++) {
        const Example *example = row < sheet->examples.count ? &sheet->examples.at[row] : NULL;
        const char *number = text_format(writer->job, "%d", row + 2);
        for (int i = 0; i < TYPED_COLUMNS; i++)
            spreadsheet_input(writer->book, example ? example->typed[i] : NAN);
        for (int i = 0; i < formulas.count; i++) {
            FormulaCell cell = {.text = "",
                                .form = i == formulas.count - 1 ? NOTE_TEXT : PLAIN_TEXT};
            if (TYPED_COLUMNS + i < sheet->columns.count)
                cell = result_cell(writer, &sheet->columns.at[TYPED_COLUMNS + i], example);
            cell.formula = in_row(&text, formulas.at[i], number);
            spreadsheet_formula(writer->book, cell);
        }
        (void)spreadsheet_end_row(writer->book);
    }
}

static void write_instructions(const Writer *writer, const char *name)
{
    Spreadsheet *book = writer->book;
    spreadsheet_sheet(book, name, 0, 0);
    spreadsheet_print(book, writer->paper, 0, 0);
    spreadsheet_width(book, 18);
    spreadsheet_text(book, writer->words.title, STRONG_TEXT);
    spreadsheet_width(book, PROSE_WIDTH);
    (void)spreadsheet_end_row(book);
    for (int i = 0; i < writer->words.lines.count; i++) {
        spreadsheet_height(book, 1 + (int)strlen(writer->words.lines.at[i].text) / PROSE_WIDTH);
        spreadsheet_text(book, writer->words.lines.at[i].label, WRAPPED_TEXT);
        spreadsheet_text(book, writer->words.lines.at[i].text, WRAPPED_TEXT);
        (void)spreadsheet_end_row(book);
    }
}

/* Rows count from 1 here, as in a formula. */
static void define(const Writer *writer, const char *name, const char *sheet, char column,
                   int first, int last)
{
    Job *job = writer->job;
    const char *end = last > first ? text_format(job, ":$%c$%d", column, last) : "";
    spreadsheet_define(
        writer->book, name,
        text_format(job, "%s$%c$%d%s", sheet_prefix(job, sheet), column, first, end));
}

/* Returns the row after them. */
static int write_words(const Writer *writer, const char *name, const char *sheet, int row,
                       const char *const *words, int count)
{
    for (int i = 0; i < count; i++) {
        spreadsheet_text(writer->book, i ? "" : name, PLAIN_TEXT);
        spreadsheet_text(writer->book, words[i], PLAIN_TEXT);
        (void)spreadsheet_end_row(writer->book);
    }
    define(writer, name, sheet, 'B', row, row + count - 1);
    return row + count;
}

static bool of_one_sum(const Coefficient *a, const Coefficient *b)
{
    return a->sum && b->sum && strcmp(a->sum, b->sum) == 0;
}

static void write_coefficients(const Writer *writer, const char *sheet)
{
    Spreadsheet *book = writer->book;
    Coefficients list = writer->calculator->coefficients;
    spreadsheet_sheet(book, sheet, 1, 0);
    spreadsheet_print(book, writer->paper, 1, 0);
    for (int i = 0; i < writer->words.coefficient_heads.count; i++) {
        spreadsheet_width(book, i < 2 ? 24 : 6);
        spreadsheet_text(book, writer->words.coefficient_heads.at[i],
                         i ? HEADING_TEXT : LEFT_HEADING_TEXT);
    }
    (void)spreadsheet_end_row(book);
    int row = 2, first = row;
    for (const Coefficient *at = list.at; at < list.at + list.count; at++, row++) {
        spreadsheet_text(book, at->name, PLAIN_TEXT);
        spreadsheet_number(book, at->value, NULL);
        if (at->sum) {
            spreadsheet_number(book, at->i, NULL);
            spreadsheet_number(book, at->j, NULL);
        }
        (void)spreadsheet_end_row(book);
        if (at + 1 < list.at + list.count && of_one_sum(at, at + 1))
            continue;
        if (!at->sum)
            define(writer, at->name, sheet, 'B', row, row);
        for (int i = 0; at->sum && i < 3; i++)
            define(writer, text_format(writer->job, "%s_%c", at->sum, "nIJ"[i]), sheet, "BCD"[i],
                   first, row);
        first = row + 1;
    }
    row = write_words(writer, "phase_names", sheet, row, writer->words.phases,
                      COUNT(writer->words.phases));
    (void)write_words(writer, "row_notes", sheet, row, writer->words.notes, ROW_NOTES);
}

bool calculator_write(const Words *words, const Calculator *calculator, Paper paper, Sink *sink)
{
    Writer writer = {words->job, NULL, calculator, instructions_for(words, calculator), paper};
    Spreadsheet *book = writer.book = spreadsheet_open(writer.job, writer.words.title, "");
    if (!book)
        return false;
    for (int i = 0; i < CALCULATOR_SHEETS; i++) {
        (void)spreadsheet_name(book, calculator->sheets[i].name, "");
        write_sheet(&writer, &calculator->sheets[i]);
    }
    write_instructions(&writer, spreadsheet_name(book, writer.words.sheet, ""));
    write_coefficients(&writer, spreadsheet_name(book, writer.words.coefficients_sheet, ""));
    return spreadsheet_close(book, sink);
}
