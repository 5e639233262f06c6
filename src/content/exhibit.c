#include "content/exhibit.h"

#include "base/letters.h"
#include "content/heads.h"
#include "content/notes.h"

#include <math.h>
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
static const char *label_in(const Words *words, const Book *book, const Part *part)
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

const char *error_bound(const Words *words, double fraction)
{
    Precision two = {SIGNIFICANT, 2};
    double percent = 100 * fraction, unit = figure_resolution(percent, two);
    return SAY(
        words, "reading.percent", "figure",
        words_figure(words, figure_text(words->job,
                                        unit > 0 ? ceil(percent / unit - 1e-9) * unit : 0, two)));
}

const char *error_place(const Words *words, const Exhibit *exhibit)
{
    const InterpolationError *worst = &exhibit->error;
    const Table *table = exhibit->sheet.table;
    const Column *column = &table->columns.at[worst->column];
    int argument = table->axes[ROWS].column < 0 ? table->stub : table->axes[ROWS].column;
    const char *symbol = heading_of(words, table->part->style, column).symbol;
    if (column->other)
        symbol = SAY(words, "reading.place_model", "symbol", symbol, "model",
                     column->other->short_title);
    const char *place = SAY(words, "reading.place", "symbol", symbol, "first",
                            words_figure(words, worst->from->cells[argument]), "last",
                            cell_with_unit(words, table, worst->to, argument));
    return table_is_two_way(table)
               ? SAY(words, "reading.place_block", "place", place, "block",
                     cell_with_unit(words, table, worst->to, table_block_column(table)))
               : place;
}

static const char *table_note(const Words *words, const Book *book, const Exhibit *exhibit,
                              const char *extra)
{
    Job *job = words->job;
    const Table *table = exhibit->sheet.table;
    Names notes = {0}, own = table_notes(words, table);
    if (extra)
        PUSH(job, notes, extra);
    if (table_is_two_way(table))
        PUSH(job, notes, table_legend(words, table));
    for (int i = 0; i < own.count; i++)
        PUSH(job, notes, own.at[i]);
    if (book->matter & INTRODUCTION || extra)
        return text_join(job, notes, " ");
    /* With no introduction to say so, the table names its source and its error itself. */
    PUSH(job, notes, SAY(words, "notes.source", "model", table->conditions.model->title));
    if (exhibit->error.error > 0)
        PUSH(job, notes,
             SAY(words, "notes.interpolation", "error", error_bound(words, exhibit->error.error),
                 "place", error_place(words, exhibit)));
    return text_join(job, notes, " ");
}

bool exhibit_make(const Words *words, const Book *book, int index, Extras extras, Exhibit *exhibit)
{
    Job *job = words->job;
    const Part *part = &book->parts.at[index];
    const char *title = part_title(words, part);
    const char *label = book->lone && !part->number
                            ? ""
                            : label_in(words, extras.numbered_as ? extras.numbered_as : book, part);
    *exhibit = (Exhibit){
        part, label, title,
        .entry = *label ? SAY(words, "captions.numbered", "label", label, "title", title) : title};
    write_captions(words, exhibit);
    if (!part->table) {
        exhibit->note = text_join(job, chart_notes(words, part), " ");
        return true;
    }
    if (extras.sheets)
        exhibit->sheet = extras.sheets[index];
    else if (!sheet_compute(job, part->table, &exhibit->sheet))
        return false;
    exhibit->error = interpolation_error(job, &exhibit->sheet);
    exhibit->note = table_note(words, book, exhibit, extras.note);
    const char *conjecture = conjecture_note(words, part->table);
    exhibit->daggered_note =
        conjecture ? text_format(job, "†\u00A0%s %s", conjecture, exhibit->note) : exhibit->note;
    return true;
}
