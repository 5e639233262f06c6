#include "engine/table_keys.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/axes.h"
#include "engine/kinds.h"
#include "engine/precision.h"

#include <string.h>

const char *table_keys(Job *job)
{
    return text_format(job, "%s, note, tolerance, columns, digits, decimals, figures, layout",
                       text_join(job, grid_keys(job), ", "));
}

/* The style's choice, as far as the model gives it, with the argument first. */
static const char *default_columns(Job *job, const Table *table, Columns catalogue)
{
    const Model *model = table->conditions.model;
    const Style *style = table->part->style;
    const char *list =
        or_else(table->usual_columns, table->kind->columns->sides[0]
                                          ? or_else(model->columns, style->saturated_columns)
                                          : or_else(model->state_columns, style->state_columns));
    Names wanted = text_split(job, list, ','), ids = {0};
    if (!table_is_two_way(table))
        PUSH(job, ids, table->axes[ROWS].key);
    for (int i = 0; i < wanted.count; i++) {
        const Column *column = columns_find(catalogue, wanted.at[i]);
        if (!column || column_is_given(column, model))
            names_add(job, &ids, wanted.at[i]);
    }
    return text_join(job, ids, ", ");
}

/* A two-way table is written long, so its arguments come first. Naming one only sets its unit. */
static void lead_with_arguments(Job *job, Table *table, Columns catalogue)
{
    Names leading = text_split(job, or_else(table->kind->leading, ""), ',');
    for (int id = 0; id < AXIS_COUNT; id++)
        if (table->axes[id].key)
            names_add(job, &leading, table->axes[id].key);
    Names heads = text_split(job, or_else(table->kind->heads, ""), ',');
    Columns chosen = table->columns;
    table->columns = (Columns){0};
    for (int i = 0; i < leading.count; i++) {
        const char *id = leading.at[i];
        if (same_name(id, table->axes[BLOCKS].key) || names_find(heads, id) >= 0)
            table->heads |= UINT64_C(1) << i;
        else if (same_name(id, or_else(table->axes[SUBBLOCKS].key, "")))
            table->implied |= UINT64_C(1) << i;
        const Column *named = columns_find(chosen, id);
        PUSH(job, table->columns, named ? *named : *columns_find(catalogue, id));
    }
    for (int i = 0; i < chosen.count; i++)
        if (names_find(leading, chosen.at[i].id) < 0 ||
            columns_find(chosen, chosen.at[i].id) != &chosen.at[i])
            PUSH(job, table->columns, chosen.at[i]);
}

static void bind_axis(Table *table, AxisId id)
{
    Axis *axis = &table->axes[id];
    for (int i = table->columns.count - 1; axis->key && i >= 0; i--) {
        Column *column = &table->columns.at[i];
        if (!same_name(column->id, axis->key))
            continue;
        if (!column->unit_given)
            column_set_unit(column, axis->grid.unit);
        if (strcmp(column->unit.id, axis->grid.unit.id) == 0)
            axis->column = i;
        if (id == ROWS && table_is_two_way(table))
            table->stub = i;
    }
}

/* A table that has not just two grids stays long. */
static bool read_layout(Job *job, const Entry *entry, Columns chosen, Table *table)
{
    int matrix = 0;
    if (entry && !names_choose(job, entry->place, "layout", entry->value, "long, matrix", &matrix))
        return false;
    if (!matrix || !table_is_two_way(table) || axis_count(&table->axes[SUBBLOCKS]) > 1)
        return true;
    for (int i = 0; i < table->columns.count; i++)
        if (column_in_body(table, i) && columns_find(chosen, table->columns.at[i].id))
            table->matrices |= UINT64_C(1) << i;
    return table->matrices ||
           FAIL(job, entry->place, "the table has no column but its arguments; add one, such as h");
}

static bool read_columns(Settings *settings, const Section *section, Columns catalogue,
                         Table *table)
{
    Job *job = settings->job;
    const Entry *given = section_entry(section, "columns");
    Entry entry = given
                      ? *given
                      : entry_of("columns", default_columns(job, table, catalogue), section->place);
    if (!columns_parse(settings, section, &entry, table->kind->columns, &table->conditions,
                       &table->columns))
        return false;
    Columns chosen = table->columns;
    if (table_is_two_way(table))
        lead_with_arguments(job, table, catalogue);
    if (table->columns.count > MOST_COLUMNS)
        return FAIL(job, entry.place, "%d columns are more than the limit of %d; divide the table",
                    table->columns.count, MOST_COLUMNS);
    for (int id = 0; id < AXIS_COUNT; id++)
        bind_axis(table, (AxisId)id);
    table->detail = columns_detail(table->columns);
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        table->has_rivals |= column->other != NULL;
        const char *lack =
            column->other && table->kind->lacks ? table->kind->lacks(column->other) : NULL;
        if (lack || (column->other && column->type != NUMBER_CELLS))
            return FAIL(job, entry.place, "the column %s cannot be shown, since %s; remove it",
                        column->id,
                        lack ? text_format(job, "that model gives no %s", lack)
                             : "only numbers are compared");
        for (int j = 0; j < i; j++)
            if (strcmp(column_header(job, column), column_header(job, &table->columns.at[j])) == 0)
                return FAIL(job, entry.place,
                            "the column %s is listed twice; remove one, or give it another unit",
                            column_header(job, column));
    }
    return precision_read(settings, section, &table->columns) &&
           read_layout(job, settings_entry(settings, section, "layout"), chosen, table);
}

static const char *lack_of(const Table *table)
{
    return table->kind->lacks ? table->kind->lacks(table->conditions.model) : NULL;
}

static bool adapt(Settings *settings, Table *table)
{
    table->notes = (Names){0};
    table->usual_columns = table->kind->usual_columns;
    return !table->kind->adapt || table->kind->adapt(settings, table);
}

bool table_read(Settings *settings, Part *part)
{
    Job *job = settings->job;
    int index;
    if (!part_check_keys(job, part, table_keys(job)) ||
        !part_choose_kind(job, part, kind_names(job), &index))
        return false;
    Table *table = part->table = NEW(job, Table, 1);
    *table = (Table){.part = part, .kind = KINDS[index], .conditions = part->conditions};
    if (lack_of(table))
        return FAIL(job, section_entry(part->section, "kind")->place,
                    "the model %s gives no %s; make a saturated table, or use a model that does, "
                    "such as if97",
                    part->conditions.model->name, lack_of(table));
    Columns catalogue = columns_of(job, table->kind->columns, part->conditions.units);
    return adapt(settings, table) && axes_read(job, part->section, catalogue, table) &&
           read_columns(settings, part->section, catalogue, table);
}

bool table_rebind(Settings *settings, const Part *part, Part *other)
{
    Job *job = settings->job;
    const UnitSystem *units = part->conditions.units;
    const char *name;
    Place place;
    *other = *part;
    if (!settings_model_name(settings, part->section, &name, &place) ||
        !settings_model(settings, part->section, place, name, units, &other->conditions.model))
        return false;
    Table *table = NEW(job, Table, 1);
    *table = *part->table;
    table->part = other;
    table->conditions = other->conditions;
    table->lenient = true;
    table->columns = (Columns){0};
    for (int i = 0; i < part->table->columns.count; i++) {
        Column column = part->table->columns.at[i];
        if (column.other && !settings_model(settings, part->section, NOWHERE, column.other->name,
                                            units, &column.other))
            return false;
        PUSH(job, table->columns, column);
    }
    other->table = lack_of(table) ? NULL : table;
    return !other->table || adapt(settings, table);
}
