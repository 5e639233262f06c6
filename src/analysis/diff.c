#include "analysis/diff.h"

#include "analysis/side_effects.h"
#include "base/csv_field.h"
#include "base/names.h"
#include "base/text.h"
#include "engine/table_keys.h"
#include "models/sanity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool cursor_next(Cursor *cursor)
{
    const Sheet *old = &cursor->revision->old;
    while (cursor->index < old->blocks * (old->slots - LIQUID_SLOT)) {
        cursor->old = old->rows[cursor->index];
        cursor->new = cursor->revision->new.rows[cursor->index];
        cursor->index++;
        if (cursor->old || cursor->new)
            return true;
    }
    return false;
}

static const char *cell_of(const SheetRow *row, int column)
{
    return row ? row->cells[column] : "";
}

/* Under other constants a state may cross the saturation line, and its cells come or go: that is a
 * change. Across models, what only one of them gives is left out. */
bool cursor_has_changed(const Cursor *cursor, int column)
{
    const Table *table = cursor->revision->old.table;
    const char *old = cell_of(cursor->old, column), *new = cell_of(cursor->new, column);
    if (!cursor->revision->compared[column])
        return false;
    if (!cursor->revision->same_model && (!*old || !*new))
        return false;
    /* The arguments of a row that comes or goes are not figures of the model's. */
    bool comes_or_goes = !cursor->old || !cursor->new;
    for (int axis = 0; axis < AXIS_COUNT && comes_or_goes; axis++)
        if (table->axes[axis].column == column)
            return false;
    return strcmp(old, new) != 0;
}

/* The column that shows an axis: in its grid's unit if one does, and else in another. */
static int column_of_axis(const Table *table, AxisId id)
{
    if (table->axes[id].column >= 0)
        return table->axes[id].column;
    return id == ROWS ? table->stub : 0;
}

/* "p=10 bar t=300 degC" */
static const char *row_text(Job *job, const Cursor *cursor)
{
    const Table *table = cursor->revision->old.table;
    const SheetRow *row = cursor->old ? cursor->old : cursor->new;
    Names parts = {0};
    for (int id = 0; id < AXIS_COUNT && row; id++) {
        const Axis *axis = &table->axes[id];
        int column = column_of_axis(table, (AxisId)id);
        if (id == ROWS && row->slot < 0)
            PUSH(job, parts, row->slot == LIQUID_SLOT ? "saturated liquid" : "saturated vapor");
        else if (axis->key)
            PUSH(job, parts,
                 text_format(job, "%s=%s %s", table->columns.at[column].id, row->cells[column],
                             table->columns.at[column].unit.id));
    }
    return text_join(job, parts, " ");
}

/* The size of a change that is not from one figure to another. */
#define NO_SIZE (-1.0)

static double change_size(const Cursor *cursor, int column)
{
    const char *old = cell_of(cursor->old, column), *new = cell_of(cursor->new, column);
    if (!*old || !*new || is_letter(*old))
        return NO_SIZE;
    return fabs(strtod(new, NULL) - strtod(old, NULL));
}

/* Adds a row to the summary: how many of a column's cells change, and the one that changes most. */
static void add_summary_row(Diff *diff, const Cursor *worst, int column, int changed, int cells)
{
    Job *job = diff->job;
    const Table *table = worst->revision->old.table;
    const char *old = cell_of(worst->old, column), *new = cell_of(worst->new, column);
    const char *largest = "-";
    if (change_size(worst, column) != NO_SIZE)
        largest = figure_short(job, strtod(new, NULL) - strtod(old, NULL), 6);
    prose_cell(&diff->summary, table->part->id);
    prose_cell(&diff->summary, column_header(job, &table->columns.at[column]));
    prose_cell(&diff->summary, text_format(job, "%d", changed));
    prose_cell(&diff->summary, text_format(job, "%d", cells));
    prose_cell(&diff->summary, largest);
    prose_cell(&diff->summary, *old ? old : "none");
    prose_cell(&diff->summary, *new ? new : "none");
    prose_cell(&diff->summary, row_text(job, worst));
}

/* Marks and counts the changed cells of one column. */
static void summarise_column(Diff *diff, Revision *revision, int column)
{
    Cursor cursor = {.revision = revision}, worst = cursor;
    int changed = 0, cells = 0;
    while (cursor_next(&cursor)) {
        if (cursor.new || revision->same_model)
            cells++;
        if (!cursor_has_changed(&cursor, column))
            continue;
        /* Of changes that are equal but for rounding, the first is named. */
        double size = change_size(&cursor, column);
        if (!changed || (size != NO_SIZE && size > change_size(&worst, column) * (1 + 1e-9)))
            worst = cursor;
        if (cursor.new)
            cursor.new->marked |= UINT64_C(1) << column;
        if (cursor.old)
            cursor.old->marked |= UINT64_C(1) << column;
        changed++;
    }
    diff->changed += changed;
    revision->changed += changed;
    if (changed)
        add_summary_row(diff, &worst, column, changed, cells);
}

static void compare(Diff *diff, Revision *revision)
{
    Job *job = diff->job;
    const Table *table = revision->new.table;
    Names lacking = {0};
    int rows = 0;
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        revision->compared[i] = revision->same_model || column->other ||
                                column_is_given(column, table->conditions.model);
        if (!revision->compared[i])
            PUSH(job, lacking, column->id);
        summarise_column(diff, revision, i);
    }
    for (Cursor cursor = {.revision = revision}; !revision->same_model && cursor_next(&cursor);)
        rows += !cursor.old || !cursor.new;
    if (lacking.count)
        PUSH(job, diff->left_out,
             SAY(diff->words, "errata.without_column", "table", table->part->id, "columns",
                 text_join(job, lacking, ", "), "model", table->conditions.model->name));
    if (rows)
        PUSH(job, diff->left_out,
             SAY(diff->words, "errata.without_rows", "table", table->part->id, "count",
                 text_format(job, "%d", rows)));
}

static bool revise(Diff *diff, const Part *part)
{
    Job *job = diff->job;
    Part *revised = NEW(job, Part, 1);
    Revision revision = {0};
    if (!table_rebind(&diff->settings, part, revised))
        return false;
    const Table *table = part->table, *other = revised->table;
    if (!other) {
        PUSH(job, diff->left_out,
             SAY(diff->words, "errata.without_table", "table", part->id, "model",
                 revised->conditions.model->name, "kind", part->kind));
        return true;
    }
    if (!sheet_compute(job, table, &revision.old) || !sheet_compute(job, other, &revision.new))
        return false;
    revision.same_model = same_name(table->conditions.model->name, other->conditions.model->name);
    compare(diff, &revision);
    PUSH(job, diff->revisions, revision);
    return true;
}

static const char *count_sentence(const Words *words, int changed)
{
    if (changed == 0)
        return SAY(words, "errata.none");
    if (changed == 1)
        return SAY(words, "errata.one");
    return SAY(words, "errata.many", "count", text_format(words->job, "%d", changed));
}

const Model *diff_old_model(const Diff *diff, const Model *revised)
{
    const Settings *settings = &diff->book->settings;
    for (int i = 0; i < settings->models.count; i++)
        if (same_name(settings->models.at[i].model->name, revised->name) &&
            settings->models.at[i].model->units == revised->units)
            return settings->models.at[i].model;
    return NULL;
}

static void judge_model(Diff *diff, const Model *revised)
{
    Job *job = diff->job;
    const Model *old = diff_old_model(diff, revised);
    const char *nonsense = model_nonsense(job, revised);
    if (nonsense)
        names_add(
            job, &job->notes,
            text_format(job,
                        "the new constants of %s make nonsense, and 'book' would refuse them: %s",
                        revised->name, nonsense));
    if (old)
        side_effects_tell(diff->words, old, revised, &diff->side_effects);
}

bool diff_compute(Job *job, const Book *book, const Section *flags, const Section *sets, Diff *diff)
{
    const Entry *model = section_entry(flags, "model");
    const char *name = model ? model_name_of(job, model->value) : NULL;
    const Words *words = words_open(job, &book->language, book->decimal_comma);
    *diff = (Diff){.job = job,
                   .words = words,
                   .book = book,
                   .summary = prose_new(words),
                   .settings = {.job = job,
                                .book = book->settings.book,
                                .flags = flags,
                                .sets = sets,
                                .tolerant = true,
                                .main_model = model ? name : book->settings.main_model}};
    if (!sheets_admit(job, book))
        return false;
    prose_grid(&diff->summary, "llrrrrrl",
               "table | column | changed | of | largest | old | new | at");
    for (int i = 0; i < book->parts.count; i++)
        if (book->parts.at[i].table && !revise(diff, &book->parts.at[i]))
            return false;
    bool model_used = !model;
    Names judged = {0};
    for (int i = 0; i < diff->settings.models.count; i++) {
        const Model *used = diff->settings.models.at[i].model;
        model_used = model_used || same_name(used->name, name);
        /* A model is open once for each system of units. */
        if (used->changed && names_find(judged, used->name) < 0) {
            PUSH(job, judged, used->name);
            judge_model(diff, used);
        }
    }
    if (!model_used)
        return FAIL(job, model->place,
                    "every table of the book names its own model, so '%s' would change none; name "
                    "the model in [book] instead",
                    model->value);
    /* With no change, the grid has only its heads, and is taken out. */
    if (!diff->changed)
        diff->summary.passages.count = 0;
    for (int i = 0; i < diff->left_out.count; i++)
        prose_add(&diff->summary, PARAGRAPH, diff->left_out.at[i]);
    for (int i = 0; i < diff->side_effects.count; i++)
        prose_add(&diff->summary, PARAGRAPH, diff->side_effects.at[i]);
    prose_add(&diff->summary, PARAGRAPH, count_sentence(words, diff->changed));
    return settings_check_used(&diff->settings);
}

static void write_cell(const Diff *diff, const Cursor *cursor, int column, Sink *sink)
{
    Job *job = diff->job;
    const Table *table = cursor->revision->old.table;
    const char *old = cell_of(cursor->old, column), *new = cell_of(cursor->new, column);
    if (diff->book->decimal_comma) {
        old = text_replace(job, old, ".", ",");
        new = text_replace(job, new, ".", ",");
    }
    const char *fields[] = {table->part->id, row_text(job, cursor),
                            column_header(job, &table->columns.at[column]), old, new};
    const char *separator = diff->book->decimal_comma ? ";" : ",";
    for (int i = 0; i < COUNT(fields); i++) {
        bool figure = i >= COUNT(fields) - 2;
        sink_put(sink, figure ? fields[i] : csv_field(job, *separator, fields[i]));
        sink_put(sink, i < COUNT(fields) - 1 ? separator : "\r\n");
    }
}

void diff_write_cells(const Diff *diff, Sink *sink)
{
    bool comma = diff->book->decimal_comma;
    sink_put(sink, comma ? "table;row;column;old;new\r\n" : "table,row,column,old,new\r\n");
    for (int i = 0; i < diff->revisions.count; i++) {
        const Revision *revision = &diff->revisions.at[i];
        for (Cursor cursor = {.revision = revision}; cursor_next(&cursor);)
            for (int column = 0; column < revision->old.table->columns.count; column++)
                if (cursor_has_changed(&cursor, column))
                    write_cell(diff, &cursor, column, sink);
    }
}
