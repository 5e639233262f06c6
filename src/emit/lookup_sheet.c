/* Each table has a form of its own: a title, its heads, a row to type in, the neighboring rows, the
 * interpolated one, and a note. To the right, folded away, stand its working cells in the row of
 * its title, and its stretches in the rows below. */
#include "emit/lookup_sheet.h"

#include "base/rich.h"
#include "content/notes.h"

#include <string.h>

enum {
    MOST_STRETCHES = 16000,
    MOST_WORKING_CELLS = 40,
    LABEL_WIDTH = 30,
    COLUMN_WIDTH = 15,
    TYPING_ROW = 2
};

/* Rows and columns count from 0. */
typedef struct {
    Job *job;
    const Words *words;
    Spreadsheet *book;
    int row, first_folded;
    /* Of the form in hand: */
    const WrittenTable *written;
    int top;
    LIST(int) shown; /* the table's columns, from the sheet's second on */
    Working working;
    Names places; /* for text_fill() */
} Writer;

static const char *cell_name(Job *job, int row, int column)
{
    return text_format(job, "$%s$%d", column_letters(job, column), row + 1);
}

static void put_words(const Writer *writer, const char *rich, TextForm form)
{
    spreadsheet_text(writer->book, rich_plain(writer->job, rich), form);
}

/* Nothing is typed yet, so every formula shows nothing. */
static void put_formula(const Writer *writer, const char *formula, TextForm form,
                        const Precision *precision)
{
    spreadsheet_formula(
        writer->book,
        (FormulaCell){text_fill(writer->job, formula, writer->places.at), 0, "", form, precision});
}

static void end_row(Writer *writer)
{
    (void)spreadsheet_end_row(writer->book);
    writer->row++;
}

static void end_row_of_form(Writer *writer)
{
    const Stretches *stretches = &writer->written->stretches;
    int within = writer->row - writer->top;
    spreadsheet_skip_to(writer->book, writer->first_folded);
    for (int i = 0; within == 0 && i < writer->working.cells.count; i++)
        put_formula(writer, writer->working.cells.at[i].formula, PLAIN_TEXT, NULL);
    for (int i = 0; within > 0 && within <= STRETCH_ROW_COUNT && i < stretches->all.count; i++)
        spreadsheet_number(writer->book, stretch_member(&stretches->all.at[i], within - 1), NULL);
    end_row(writer);
}

static void name_place(Writer *writer, const char *name, const char *cells)
{
    PUSH(writer->job, writer->places, name);
    PUSH(writer->job, writer->places, cells);
}

/* An argument that the table lacks is read from a folded cell, which stays empty. */
static const char *typed_cell(const Writer *writer, int column)
{
    for (int i = 0; i < writer->shown.count; i++)
        if (writer->shown.at[i] == column)
            return cell_name(writer->job, writer->top + TYPING_ROW, 1 + i);
    return cell_name(writer->job, writer->top + TYPING_ROW, writer->first_folded);
}

static void begin_form(Writer *writer, const WrittenTable *written)
{
    Job *job = writer->job;
    int folded = writer->first_folded;
    writer->written = written;
    writer->top = writer->row;
    writer->working = lookup_working(job, written);
    writer->shown.count = writer->places.count = 0;
    for (int column = 0; column <= MOST_COLUMNS; column++)
        if (lookup_shows(written, column))
            PUSH(job, writer->shown, column);
    name_place(writer, "typed_p", typed_cell(writer, written->stretches.p));
    name_place(writer, "typed_t", typed_cell(writer, written->stretches.argument));
    name_place(writer, "notes",
               text_format(job, "%s:%s", cell_name(job, 0, folded),
                           cell_name(job, 0, folded + TROUBLES - 2)));
    for (int i = 0; i < writer->working.cells.count; i++)
        name_place(writer, writer->working.cells.at[i].name,
                   cell_name(job, writer->top, folded + i));
    for (int i = 0; i < STRETCH_ROW_COUNT && written->stretches.all.count; i++)
        name_place(writer, STRETCH_ROWS[i],
                   text_format(job, "%s:%s", cell_name(job, writer->top + 1 + i, folded),
                               cell_name(job, writer->top + 1 + i,
                                         folded + written->stretches.all.count - 1)));
    PUSH(job, writer->places, NULL);
}

/* NULL for the added basis. */
static const Column *shown_column(const Writer *writer, int index)
{
    const Table *table = writer->written->stretches.table;
    int column = writer->shown.at[index];
    return column < table_data_columns(table) ? &table->columns.at[column] : NULL;
}

static const Precision *precision_of(const Column *column)
{
    return column && column->type == NUMBER_CELLS ? &column->precision : NULL;
}

static const char *form_title(const Writer *writer, const WrittenTable *written)
{
    return text_format(
        writer->job, "%s (%s)",
        rich_plain(writer->job, part_title(writer->words, written->stretches.table->part)),
        text_join(writer->job, written->sheets, ", "));
}

static void write_question(Writer *writer)
{
    const Stretches *stretches = &writer->written->stretches;
    spreadsheet_text(writer->book, form_title(writer, writer->written), STRONG_TEXT);
    end_row_of_form(writer);
    spreadsheet_skip_to(writer->book, 1);
    for (int i = 0; i < writer->shown.count; i++) {
        const Column *column = shown_column(writer, i);
        spreadsheet_text(writer->book, column ? column_header(writer->job, column) : "basis",
                         HEADING_TEXT);
    }
    end_row_of_form(writer);
    put_words(writer,
              table_is_two_way(stretches->table) ? SAY(writer->words, "lookup.type_both")
                                                 : SAY(writer->words, "lookup.type_one"),
              PLAIN_TEXT);
    for (int i = 0; i < writer->shown.count; i++) {
        spreadsheet_skip_to(writer->book, 1 + i);
        if (writer->shown.at[i] == stretches->p || writer->shown.at[i] == stretches->argument)
            spreadsheet_input(writer->book, NAN);
    }
    end_row_of_form(writer);
}

static void write_answer(Writer *writer)
{
    Job *job = writer->job;
    int count = lookup_neighbors(writer->written), first = writer->row;
    const char *labels =
        count == 2 ? SAY(writer->words, "lookup.two_rows") : SAY(writer->words, "lookup.four_rows");
    for (int neighbor = 0; neighbor < count; neighbor++) {
        put_words(writer, phrase_part(writer->words, labels, neighbor), PLAIN_TEXT);
        for (int i = 0; i < writer->shown.count; i++)
            put_formula(writer,
                        lookup_neighbor(job, writer->written, neighbor, writer->shown.at[i]),
                        RIGHT_TEXT, precision_of(shown_column(writer, i)));
        end_row_of_form(writer);
    }
    put_words(writer, SAY(writer->words, "lookup.interpolated"), STRONG_TEXT);
    for (int i = 0; i < writer->shown.count; i++) {
        const Precision *precision = precision_of(shown_column(writer, i));
        Names cells = {0};
        for (int neighbor = 0; neighbor < count; neighbor++)
            PUSH(job, cells, cell_name(job, first + neighbor, 1 + i));
        spreadsheet_skip_to(writer->book, 1 + i);
        if (precision)
            put_formula(writer,
                        lookup_interpolated(job, writer->written, writer->shown.at[i], cells),
                        STRONG_TEXT, precision);
    }
    end_row_of_form(writer);
    put_formula(writer, "IF(AND(ISNUMBER({trouble}),{trouble}>0),INDEX({notes},1,{trouble}),\"\")",
                NOTE_TEXT, NULL);
    end_row_of_form(writer);
    end_row(writer);
}

static void write_preamble(Writer *writer, Paper paper, int most_folded)
{
    const Words *words = writer->words;
    const char *const notes[TROUBLES] = {[NEEDS_ONE] = SAY(words, "lookup.needs_one"),
                                         [NEEDS_BOTH] = SAY(words, "lookup.needs_both"),
                                         [OUTSIDE_THE_TABLE] = SAY(words, "lookup.outside"),
                                         [NO_ROWS_OF_ONE_PHASE] = SAY(words, "lookup.one_phase")};
    spreadsheet_sheet(
        writer->book,
        spreadsheet_name(writer->book, rich_plain(writer->job, SAY(words, "lookup.sheet")), ""), 0,
        1);
    spreadsheet_print(writer->book, paper, 0, LABEL_WIDTH + writer->first_folded * COLUMN_WIDTH);
    spreadsheet_fold(writer->book, writer->first_folded, most_folded, 2);
    for (int i = 0; i < writer->first_folded; i++) {
        spreadsheet_skip_to(writer->book, i);
        spreadsheet_width(writer->book, i ? COLUMN_WIDTH : LABEL_WIDTH);
    }
    spreadsheet_skip_to(writer->book, 0);
    put_words(writer, SAY(words, "lookup.use"), PLAIN_TEXT);
    spreadsheet_skip_to(writer->book, writer->first_folded);
    for (int i = NEEDS_ONE; i < TROUBLES; i++)
        put_words(writer, notes[i], PLAIN_TEXT);
    end_row(writer);
    put_words(writer, SAY(words, "lookup.method"), PLAIN_TEXT);
    end_row(writer);
    end_row(writer);
}

void lookup_sheet_write(const Edition *edition, Spreadsheet *book, WrittenTables tables)
{
    /* The sentences at the top need this many columns to run on into. */
    enum { FEWEST_COLUMNS = 8 };
    Writer writer = {edition->job, edition->words, book, .first_folded = FEWEST_COLUMNS};
    int most_folded = MOST_WORKING_CELLS, forms = 0;
    for (int i = 0; i < tables.count; i++) {
        const Stretches *stretches = &tables.at[i].stretches;
        if (!stretches_can_look_up(stretches))
            continue;
        int width = 1 + table_data_columns(stretches->table) + tables.at[i].adds_basis;
        writer.first_folded = width > writer.first_folded ? width : writer.first_folded;
        if (stretches->all.count > most_folded && stretches->all.count <= MOST_STRETCHES)
            most_folded = stretches->all.count;
        forms++;
    }
    if (!forms)
        return;
    write_preamble(&writer, edition->book->paper, most_folded);
    for (int i = 0; i < tables.count; i++) {
        if (tables.at[i].stretches.all.count > MOST_STRETCHES) {
            spreadsheet_text(book, form_title(&writer, &tables.at[i]), STRONG_TEXT);
            end_row(&writer);
            put_words(&writer, SAY(writer.words, "lookup.too_many"), NOTE_TEXT);
            end_row(&writer);
        } else if (stretches_can_look_up(&tables.at[i].stretches)) {
            begin_form(&writer, &tables.at[i]);
            write_question(&writer);
            write_answer(&writer);
        }
    }
}
