#include "analysis/excerpt.h"

#include "content/terms.h"

/* In points. Each row takes two lines, so errata are set as small as any table may be. */
#define SMALL_LEADING 8.3

static const Style *small_style(Job *job, const Style *style)
{
    Style *small = NEW(job, Style, 1);
    *small = *style;
    small->figure_size = small->head_size = SMALLEST_FIGURES;
    small->leading = fmin(style->leading, SMALL_LEADING);
    small->repeat_argument = small->thumb_index = false;
    return small;
}

/* The columns in which the page of this row shows a figure. A saturated row's temperature stands in
 * the heading of its isobar; the totals of a cycle are brought into the body. */
static uint64_t printed_columns(const Table *table, const SheetRow *row)
{
    uint64_t all = ~UINT64_C(0), stub = UINT64_C(1) << table->stub;
    if (!table_is_two_way(table))
        return all;
    uint64_t body = all & ~(table->heads | table->implied | stub);
    const Column *t = columns_find(table->columns, "t");
    return row->slot < 0 && t ? body | UINT64_C(1) << (t - table->columns.at) : body;
}

/* A row that one side lacks has dashes there. NULL if nothing printed moves. */
static SheetRow *excerpt_row(const Words *words, const Cursor *cursor)
{
    Job *job = words->job;
    const Table *table = cursor->revision->new.table;
    const SheetRow *either = cursor->new ? cursor->new : cursor->old;
    uint64_t marked = either->marked & printed_columns(table, either);
    if (!marked)
        return NULL;
    SheetRow *row = NEW(job, SheetRow, 1);
    *row = *either;
    row->marked = marked;
    row->old = NEW(job, const char *, table->columns.count);
    row->cells = NEW(job, const char *, table->columns.count);
    for (int i = 0; i < table->columns.count; i++) {
        bool gone = !cursor->new &&column_in_body(table, i);
        row->cells[i] = gone ? "" : either->cells[i];
        row->old[i] =
            cursor->old ? words_cell(words, &table->columns.at[i], cursor->old->cells[i]) : "";
    }
    return row;
}

/* Only the columns that move, so that more isobars go to a page; but an isobar needs one to stand
 * over. */
static uint64_t kept_under_isobars(const Table *table, uint64_t moved)
{
    uint64_t body = 0;
    for (int i = 0; i < table->columns.count; i++)
        body |= (uint64_t)column_in_body(table, i) << i;
    return body & moved ? body & moved : body & ~(body - 1);
}

bool excerpt_make(const Words *words, const Revision *revision, Part *part, Sheet *sheet)
{
    Job *job = words->job;
    const Sheet *whole = &revision->new;
    Table *table = NEW(job, Table, 1);
    uint64_t moved = 0;
    *table = *whole->table;
    *part = *table->part;
    *sheet = (Sheet){table, whole->blocks, whole->slots, NULL, true};
    sheet->rows = job_allocate(job, (size_t)whole->blocks * (size_t)(whole->slots - LIQUID_SLOT) *
                                        sizeof(void *));
    for (Cursor cursor = {.revision = revision}; cursor_next(&cursor);) {
        SheetRow *row = sheet->rows[cursor.index - 1] = excerpt_row(words, &cursor);
        moved |= row ? row->marked : 0;
    }
    if (table_is_two_way(table))
        table->implied = ~kept_under_isobars(table, moved);
    table->part = part;
    part->table = table;
    part->style = small_style(job, part->style);
    return moved;
}
