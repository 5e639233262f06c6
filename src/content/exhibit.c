#include "content/exhibit.h"

#include "base/letters.h"
#include "content/heads.h"
#include "content/notes.h"

#include "content/errors.h"
#include "content/results.h"
#include "content/terms.h"
#include <string.h>

const char *roman_numeral(Job *job, int number)
{
    static const struct {
        int worth;
        const char *letters;
    } SIGNS[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                 {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                 {5, "v"},    {4, "iv"},   {1, "i"}};
    Buffer numeral = {.job = job};
    for (int i = 0; i < COUNT(SIGNS); i++)
        for (; number >= SIGNS[i].worth; number -= SIGNS[i].worth)
            buffer_put(&numeral, SIGNS[i].letters);
    return buffer_text(&numeral);
}

/* Tables and charts are counted apart, and so are those of the appendix. */
static const char *number_in(const Words *words, const Book *book, const Part *part)
{
    Job *job = words->job;
    int count = 1;
    for (const Part *earlier = book->parts.at; strcmp(earlier->id, part->id) != 0; earlier++)
        count += earlier->is_table == part->is_table && earlier->appendix == part->appendix;
    const char *number = text_format(job, "%d", count);
    if (part->number)
        number = part->number;
    else if (part->appendix)
        number = SAY(words, "captions.in_appendix", "number", number);
    else if (book->style->roman_numbers)
        number = text_upper(job, roman_numeral(job, count));
    return number;
}

const char *part_label(const Words *words, const Book *book, const Part *part)
{
    const char *number = number_in(words, book, part);
    return part->is_table ? SAY(words, "captions.table", "number", number)
                          : SAY(words, "captions.chart", "number", number);
}

static const char *in_capitals(Job *job, const char *text)
{
    return *text ? text_format(job, "%s%s", text_upper(job, text), text_ends(text, ".") ? "" : ".")
                 : "";
}

static void write_captions(const Words *words, Exhibit *exhibit)
{
    Job *job = words->job;
    const Part *part = exhibit->part;
    const char **first = exhibit->captions[0], **later = exhibit->captions[1];
    if (part->style->caption != CAPITAL_CAPTION) {
        first[TITLE_LINE] =
            part->style->caption == FLUSH_CAPTION && *exhibit->label
                ? SAY(words, "captions.flush", "label", exhibit->label, "title", exhibit->title)
                : exhibit->entry;
        later[TITLE_LINE] = SAY(words, "captions.continued", "caption", first[TITLE_LINE]);
        return;
    }
    first[LABEL_LINE] = in_capitals(job, exhibit->label);
    later[LABEL_LINE] = *exhibit->label
                            ? SAY(words, "captions.continued_capitals", "label", first[LABEL_LINE])
                            : "";
    first[TITLE_LINE] = later[TITLE_LINE] = in_capitals(job, exhibit->title);
    first[UNITS_LINE] = later[UNITS_LINE] =
        in_capitals(job, words_for(words, "systems", part->conditions.units->name));
}

static const char *both(Job *job, const char *first, const char *second)
{
    return text_format(job, "%s%s%s", first, *first && *second ? " " : "", second);
}

static void write_notes(const Words *words, const Book *book, const char *extra, Exhibit *exhibit)
{
    Job *job = words->job;
    const Table *table = exhibit->sheet.table;
    const char *always = both(job, or_else(extra, ""),
                              table_is_two_way(table) ? table_legend(words, table) : ""),
               *once = text_join(job, table_cautions(words, table), " "),
               *conjecture = conjecture_note(words, table);
    always = both(job, always, text_join(job, page_notes(words, table), " "));
    /* With no introduction to say so, the table names its source and its error itself. */
    if (!(book->matter & INTRODUCTION) && !extra) {
        always =
            both(job, always,
                 SAY(words, "notes.source", "model", model_title(words, table->conditions.model)));
        once =
            both(job, once, table_has_calories(words, table) ? SAY(words, "notation.calorie") : "");
        once =
            both(job, once, words_term(words, or_else(table->conditions.model->reservation, "")));
        once = both(job, once, errors_note(words, table, exhibit->surveys));
    }
    /* The introduction names the model of the first part. */
    if (book->matter & INTRODUCTION && !table->has_rivals &&
        strcmp(table->conditions.model->title, book->parts.at[0].conditions.model->title) != 0)
        once = both(
            job, SAY(words, "notes.source", "model", model_title(words, table->conditions.model)),
            once);
    for (int form = 0; form < NOTE_FORMS; form++) {
        const char *note = both(job, always, form & OPENING_NOTE ? once : "");
        if (form & ROUGH_NOTE && exhibit->surveys[0].rough_count)
            note = both(job, note, SAY(words, "notes.rough"));
        exhibit->notes[form] = conjecture && form & DAGGERED_NOTE
                                   ? text_format(job, "†\u00A0%s", both(job, conjecture, note))
                                   : note;
    }
}

static void word_cells(const Words *words, const Sheet *sheet)
{
    for (int i = 0; i < sheet->table->columns.count; i++) {
        const Column *column = &sheet->table->columns.at[i];
        for (int k = 0;
             column->type != NUMBER_CELLS && k < sheet->blocks * (sheet->slots - LIQUID_SLOT); k++)
            if (sheet->rows[k])
                sheet->rows[k]->cells[i] = words_cell(words, column, sheet->rows[k]->cells[i]);
    }
}

bool exhibit_make(const Words *words, const Book *book, int index, Extras extras, Exhibit *exhibit)
{
    Job *job = words->job;
    const Part *part = &book->parts.at[index];
    const char *title = part_title(words, part);
    const Book *whole = extras.numbered_as ? extras.numbered_as : book;
    const char *number = book->lone && !part->number ? "" : number_in(words, whole, part),
               *label = *number ? part_label(words, whole, part) : "";
    *exhibit = (Exhibit){
        part, number, label, title,
        .entry = *label ? SAY(words, "captions.numbered", "label", label, "title", title) : title};
    write_captions(words, exhibit);
    if (!part->table) {
        exhibit->notes[OPENING_NOTE] = text_join(job, chart_notes(words, part), " ");
        return true;
    }
    Results results = results_of(words, part->table);
    exhibit->captions[0][ANSWER_LINE] = results.answer;
    exhibit->captions[0][TOTALS_LINE] = results.totals;
    if (extras.sheets)
        exhibit->sheet = extras.sheets[index];
    else if (!sheet_compute(job, part->table, &exhibit->sheet))
        return false;
    word_cells(words, &exhibit->sheet);
    for (int i = 0; i < COUNT(exhibit->surveys) && !extras.note; i++)
        exhibit->surveys[i] = survey_of(job, &exhibit->sheet, i ? BLOCKS : ROWS);
    write_notes(words, book, extras.note, exhibit);
    return true;
}

Exhibits exhibits_tables(Job *job, Exhibits exhibits)
{
    Exhibits tables = {0};
    for (int i = 0; i < exhibits.count; i++)
        if (exhibits.at[i].part->table)
            PUSH(job, tables, exhibits.at[i]);
    return tables;
}
