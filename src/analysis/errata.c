#include "analysis/errata.h"

#include "analysis/excerpt.h"
#include "base/names.h"
#include "content/heads.h"
#include "content/notes.h"
#include "content/sources.h"
#include "content/terms.h"
#include "models/sanity.h"

#include <math.h>

/* Up to this many changed cells are also listed in the summary. */
enum { MOST_LISTED = 20 };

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
        const Model *new = diff->settings.models.at[i].model, *old = diff_old_model(diff, new);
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
    if (!diff->changed)
        return prose;
    list_tables(prose, diff);
    PROSE_SAY(prose, PARAGRAPH, "errata.excerpts");
    if (diff->changed <= MOST_LISTED) {
        PROSE_SAY(prose, PARAGRAPH, "errata.listed");
        prose_grid(prose, "lllrr", SAY(diff->words, "errata.cell_heads"));
        for (int i = 0; i < diff->revisions.count; i++)
            list_cells(prose, diff, &diff->revisions.at[i]);
    }
    return prose;
}

bool errata_make(const Diff *diff, Book *errata, Extras *extras)
{
    Job *job = diff->job;
    const Words *words = diff->words;
    Sheet *sheets = NEW(job, Sheet, diff->revisions.count);
    bool any_compared = false;
    for (int i = 0; i < diff->settings.models.count; i++)
        if (!model_require_sense(job, diff->settings.models.at[i].model))
            return false;
    *errata = *diff->book;
    errata->title = SAY(words, "errata.title", "title", book_title(words, diff->book));
    errata->subtitle = errata->author = errata->edition = "";
    errata->matter = 0;
    errata->preface = NULL;
    errata->logo = NULL;
    /* Each part's table points back at it, so the list must not move. */
    errata->parts.at = NEW(job, Part, diff->revisions.count);
    errata->parts.count = 0;
    errata->parts.capacity = diff->revisions.count;
    for (int i = 0; i < diff->revisions.count; i++) {
        const Revision *revision = &diff->revisions.at[i];
        int next = errata->parts.count;
        for (int block = 0; block < revision->new.blocks; block++)
            any_compared = any_compared || sheet_first_row(&revision->new, block);
        errata->parts.count +=
            excerpt_make(words, revision, &errata->parts.at[next], &sheets[next]);
    }
    if (!any_compared && diff->left_out.count)
        return FAIL(job, NOWHERE,
                    "the two models have no row of this book in common, so there are no errata to "
                    "print; choose another model");
    *extras =
        (Extras){sheets, summarise(diff, errata->title), SAY(words, "errata.note"), diff->book};
    return true;
}
