#include "analysis/diff.h"

#include "base/names.h"
#include "base/text.h"
#include "models/sanity.h"

#include "engine/table_keys.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool cursor_next(Cursor *cursor)
{
    const Sheet *old = &cursor->revision->old;
    while (cursor->index < old->blocks * (old->slots - LIQUID_SLOT)) {
        cursor->old = old->rows[cursor->index];
        cursor->new = cursor->revision->new.rows[cursor->index++];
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
    if (!cursor->revision->compared[column] || (!cursor->revision->same_model && !(*old && *new)))
        return false;
    for (int axis = 0; axis < AXIS_COUNT && !(cursor->old && cursor->new); axis++)
        if (table->axes[axis].column == column)
            return false;
    return strcmp(old, new) != 0;
}

static const char *row_text(Job *job, const Cursor *cursor)
{
    const Table *table = cursor->revision->old.table;
    const SheetRow *row = cursor->old ? cursor->old : cursor->new;
    Names parts = {0};
    for (int id = 0; id < AXIS_COUNT && row; id++) {
        const Axis *axis = &table->axes[id];
        int column = axis->column >= 0 ? axis->column : id == ROWS ? table->stub : 0;
        if (id == ROWS && row->slot < 0)
            PUSH(job, parts, row->slot == LIQUID_SLOT ? "saturated liquid" : "saturated vapor");
        else if (axis->key)
            PUSH(job, parts,
                 text_format(job, "%s=%s %s", table->columns.at[column].id, row->cells[column],
                             table->columns.at[column].unit.id));
    }
    return text_join(job, parts, " ");
}

static void summarise_column(Diff *diff, Revision *revision, int column)
{
    Job *job = diff->job;
    Cursor cursor = {.revision = revision}, worst = cursor;
    int changed = 0, cells = 0;
    double largest = -2;
    while (cursor_next(&cursor)) {
        cells += cursor.new || revision->same_model;
        if (!cursor_has_changed(&cursor, column))
            continue;
        const char *old = cell_of(cursor.old, column), *new = cell_of(cursor.new, column);
        double size =
            *old && *new && !is_letter(*old) ? fabs(strtod(new, NULL) - strtod(old, NULL)) : -1;
        if (size > largest * (largest > 0 ? 1 + 1e-9 : 1)) {
            largest = size;
            worst = cursor;
        }
        if (cursor.new)
            cursor.new->marked |= UINT64_C(1) << column;
        if (cursor.old)
            cursor.old->marked |= UINT64_C(1) << column;
        changed++;
    }
    diff->changed += changed;
    revision->changed += changed;
    if (!changed)
        return;
    const Table *table = revision->old.table;
    const char *old = cell_of(worst.old, column), *new = cell_of(worst.new, column);
    const char *row[] = {table->part->id,
                         column_header(job, &table->columns.at[column]),
                         text_format(job, "%d", changed),
                         text_format(job, "%d", cells),
                         largest < 0 ? "-"
                                     : figure_short(job, strtod(new, NULL) - strtod(old, NULL), 6),
                         *old ? old : "none",
                         *new ? new : "none",
                         row_text(job, &worst)};
    for (int i = 0; i < COUNT(row); i++)
        prose_cell(&diff->summary, row[i]);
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
    for (int i = 0; i < diff->settings.models.count; i++) {
        const Model *used = diff->settings.models.at[i].model;
        const char *nonsense = used->changed ? model_nonsense(job, used) : NULL;
        model_used = model_used || same_name(used->name, name);
        if (nonsense)
            names_add(job, &job->notes,
                      text_format(
                          job,
                          "the new constants of %s make nonsense, and 'book' would refuse them: %s",
                          used->name, nonsense));
    }
    if (!model_used)
        return FAIL(job, model->place,
                    "every table of the book names its own model, so '%s' would change none; name "
                    "the model in [book] instead",
                    model->value);
    diff->summary.passages.count = diff->changed > 0;
    for (int i = 0; i < diff->left_out.count; i++)
        prose_add(&diff->summary, PARAGRAPH, diff->left_out.at[i]);
    prose_add(&diff->summary, PARAGRAPH,
              diff->changed == 0 ? SAY(words, "errata.none")
              : diff->changed == 1
                  ? SAY(words, "errata.one")
                  : SAY(words, "errata.many", "count", text_format(job, "%d", diff->changed)));
    return settings_check_used(&diff->settings);
}

void diff_write_cells(const Diff *diff, Sink *sink)
{
    Job *job = diff->job;
    bool comma = diff->book->decimal_comma;
    sink_put(sink, comma ? "table;row;column;old;new\r\n" : "table,row,column,old,new\r\n");
    for (int i = 0; i < diff->revisions.count; i++) {
        const Table *table = diff->revisions.at[i].old.table;
        for (Cursor cursor = {.revision = &diff->revisions.at[i]}; cursor_next(&cursor);) {
            for (int column = 0; column < table->columns.count; column++) {
                if (!cursor_has_changed(&cursor, column))
                    continue;
                const char *fields[] = {table->part->id, row_text(job, &cursor),
                                        column_header(job, &table->columns.at[column]),
                                        cell_of(cursor.old, column), cell_of(cursor.new, column)};
                for (int k = 0; k < COUNT(fields); k++) {
                    sink_put(sink,
                             comma && k >= 3 ? text_replace(job, fields[k], ".", ",") : fields[k]);
                    sink_put(sink, k == COUNT(fields) - 1 ? "\r\n" : comma ? ";" : ",");
                }
            }
        }
    }
}
