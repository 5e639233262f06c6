#include "analysis/errata.h"

#include "base/names.h"
#include "content/heads.h"
#include "content/notes.h"
#include "content/sources.h"
#include "content/terms.h"
#include "models/sanity.h"

#include <math.h>

/* More changed cells than this are found more easily in the old tables than in a list. */
enum { MOST_LISTED = 200 };

static const Model *old_model(const Diff *diff, const Model *revised)
{
    const Settings *settings = &diff->book->settings;
    for (int i = 0; i < settings->models.count; i++)
        if (same_name(settings->models.at[i].model->name, revised->name) &&
            settings->models.at[i].model->units == revised->units)
            return settings->models.at[i].model;
    return NULL;
}

static const char *value_text(const Words *words, const Constant *constant)
{
    double value = *constant->value;
    if (isnan(value))
        return "—";
    const char *figure = constant->derived ? figure_short(words->job, value, 9)
                                           : constant_figures(words->job, value);
    return words_quantity(words, figure, constant->unit);
}

/* An optional constant that is not given is NaN on both sides. */
static bool has_moved(const Constant *before, const Constant *now)
{
    return *before->value != *now->value && !(isnan(*before->value) && isnan(*now->value));
}

/* Constants that follow from a changed one are listed with it. */
static void list_constants(Prose *prose, const Diff *diff)
{
    const Words *words = prose->words;
    Names listed = {0};
    for (int i = 0; i < diff->settings.models.count; i++) {
        const Model *new = diff->settings.models.at[i].model, *old = old_model(diff, new);
        for (int k = 0; old && k < new->constants.count; k++) {
            const Constant *now = &new->constants.at[k],
                           *before = constant_find(&old->constants, now->name);
            const char *key = text_format(prose->job, "%s.%s", new->name, now->name);
            if (!before || !has_moved(before, now) || names_find(listed, key) >= 0)
                continue;
            if (!listed.count)
                prose_grid(prose, "llll", SAY(words, "errata.constant_heads"));
            PUSH(prose->job, listed, key);
            prose_cell(prose, model_short_title(words, new));
            prose_cell(prose, now->name);
            prose_cell(prose, value_text(words, before));
            prose_cell(prose, now->derived
                                  ? SAY(words, "errata.recomputed", "value", value_text(words, now))
                                  : value_text(words, now));
        }
    }
}

static void list_tables(Prose *prose, const Diff *diff)
{
    const Words *words = prose->words;
    Names swaps = {0};
    prose_grid(prose, "llr", SAY(words, "errata.table_heads"));
    for (const Revision *at = diff->revisions.at;
         at && at < diff->revisions.at + diff->revisions.count; at++) {
        const Table *old = at->old.table;
        prose_cell(prose, part_label(words, diff->book, old->part));
        prose_cell(prose, part_title(words, old->part));
        prose_cell(prose, text_format(prose->job, "%d", at->changed));
        if (!at->same_model)
            names_add(prose->job, &swaps,
                      SAY(words, "errata.swapped", "old",
                          model_short_title(words, old->conditions.model), "new",
                          model_short_title(words, at->new.table->conditions.model)));
    }
    for (int i = 0; i < swaps.count; i++)
        prose_add(prose, PARAGRAPH, swaps.at[i]);
}

static const char *row_name(const Words *words, const Table *table, const SheetRow *row)
{
    const char *name = row->slot < 0 ? row_label(words, table, row->slot)
                                     : cell_with_unit(words, table, row, table->stub);
    return table_is_two_way(table)
               ? SAY(words, "reading.place_block", "place", name, "block",
                     cell_with_unit(words, table, row, table_block_column(table)))
               : name;
}

/* `row` may be NULL. */
static const char *cell_text(const Words *words, const Table *table, const SheetRow *row,
                             int column)
{
    if (!row || !*row->cells[column])
        return "—";
    if (table->columns.at[column].type == NUMBER_CELLS)
        return words_figure(words, row->cells[column]);
    return words_cell(words, &table->columns.at[column], row->cells[column]);
}

static void list_cells(Prose *prose, const Diff *diff, const Revision *revision)
{
    const Words *words = prose->words;
    const Table *table = revision->old.table;
    for (Cursor cursor = {.revision = revision}; cursor_next(&cursor);) {
        const SheetRow *either = cursor.old ? cursor.old : cursor.new;
        for (int i = 0; i < table->columns.count; i++) {
            if (!cursor_has_changed(&cursor, i))
                continue;
            prose_cell(prose, part_label(words, diff->book, table->part));
            prose_cell(prose, row_name(words, table, either));
            prose_cell(prose, column_symbol(words, table, i));
            prose_cell(prose, cell_text(words, table, cursor.old, i));
            prose_cell(prose, cell_text(words, table, cursor.new, i));
        }
    }
}

static Prose *summarise(const Diff *diff, const char *title)
{
    Prose *prose = NEW(diff->job, Prose, 1);
    *prose = prose_new(diff->words);
    prose_add(prose, CHAPTER, title);
    list_constants(prose, diff);
    for (int i = 0; i < diff->summary.passages.count; i++)
        if (diff->summary.passages.at[i].kind == PARAGRAPH)
            prose_add(prose, PARAGRAPH, diff->summary.passages.at[i].text);
    list_tables(prose, diff);
    if (diff->changed > MOST_LISTED) {
        PROSE_SAY(prose, PARAGRAPH, "errata.reprinted");
    } else if (diff->changed) {
        PROSE_SAY(prose, PARAGRAPH, "errata.listed");
        prose_grid(prose, "lllrr", SAY(diff->words, "errata.cell_heads"));
        for (int i = 0; i < diff->revisions.count; i++)
            list_cells(prose, diff, &diff->revisions.at[i]);
    }
    return prose;
}

static void add_sheet(Job *job, const Sheet *sheet, const char *title, Book *errata, Sheet *sheets)
{
    bool any = false;
    for (int block = 0; block < sheet->blocks; block++)
        any = any || sheet_first_row(sheet, block);
    if (!any)
        return;
    sheets[errata->parts.count] = *sheet;
    PUSH(job, errata->parts, *sheet->table->part);
    errata->parts.at[errata->parts.count - 1].title = title;
}

bool errata_make(const Diff *diff, Book *errata, Extras *extras)
{
    Job *job = diff->job;
    const Words *words = diff->words;
    Sheet *sheets = NEW(job, Sheet, 2 * diff->revisions.count);
    for (int i = 0; i < diff->settings.models.count; i++)
        if (!model_require_sense(job, diff->settings.models.at[i].model))
            return false;
    *errata = *diff->book;
    errata->title = SAY(words, "errata.title", "title", book_title(words, diff->book));
    errata->subtitle = errata->author = errata->edition = "";
    errata->matter = 0;
    errata->preface = NULL;
    errata->logo = NULL;
    errata->parts.at = NULL;
    errata->parts.count = errata->parts.capacity = 0;
    const Revision *first = diff->revisions.at, *end = first + diff->revisions.count;
    for (const Revision *at = first; at < end; at++)
        add_sheet(job, &at->new, part_title(words, at->new.table->part), errata, sheets);
    if (!errata->parts.count)
        return FAIL(job, NOWHERE,
                    "the two models have no row of this book in common, so there are no errata to "
                    "print; choose another model");
    for (const Revision *at = first; at < end && diff->changed > MOST_LISTED; at++)
        if (at->changed)
            add_sheet(job, &at->old,
                      SAY(words, "errata.before", "title", part_title(words, at->old.table->part)),
                      errata, sheets);
    *extras =
        (Extras){sheets, summarise(diff, errata->title), SAY(words, "errata.note"), diff->book};
    return true;
}
