#include "cycles/plant_table.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/cycle.h"
#include "engine/precision.h"

#include <string.h>

bool plant_table_solve(Settings *settings, Table *table)
{
    Job *job = settings->job;
    const Part *part = table->part;
    Cycle *cycle = NEW(job, Cycle, 1);
    Columns states = columns_of(job, &STATE_COLUMNS, table->conditions.units);
    const Model *model = table->conditions.model;
    table->cycle = cycle;
    if (part->plant.steps && !(column_is_given(columns_find(states, "h"), model) &&
                               column_is_given(columns_find(states, "s"), model)))
        return FAIL(job, part->plant.steps->place,
                    "the model %s gives no enthalpy and entropy, which steps need; use one that "
                    "does, such as if97",
                    model->name);
    return cycle_solve(job, &table->conditions, part->plant, cycle);
}

bool plant_table_open(Settings *settings, Part *part, const Kind *kind)
{
    part->kind = kind->name;
    part->table = NEW(settings->job, Table, 1);
    *part->table = (Table){.part = part, .kind = kind, .conditions = part->conditions};
    return plant_table_solve(settings, part->table);
}

void plant_table_count_rows(Job *job, Table *table, int count)
{
    Axis *rows = &table->axes[ROWS];
    for (int id = 0; id < AXIS_COUNT; id++)
        table->axes[id].column = -1;
    rows->key = table->kind->name;
    rows->grid =
        (Grid){.unit = unit_of(table->conditions.units, Q_RATIO), .place = table->part->place};
    for (int i = 0; i < count; i++)
        grid_append(job, &rows->grid, (Point){.value = i});
}

void plant_table_add(Job *job, Table *table, const char *ids)
{
    Columns all = columns_of(job, table->kind->columns, table->conditions.units);
    Names wanted = text_split(job, ids, ',');
    for (int i = 0; i < wanted.count; i++) {
        const Column *column = columns_find(all, wanted.at[i]);
        if (!columns_find(table->columns, column->id) &&
            column_is_given(column, table->conditions.model))
            PUSH(job, table->columns, *column);
    }
}

bool plant_table_choose(Settings *settings, Table *table, const char *usual)
{
    const Entry *entry = section_entry(table->part->section, "columns");
    Columns leading = table->columns, chosen;
    if (!entry) {
        plant_table_add(settings->job, table, usual);
        return true;
    }
    if (!columns_parse(settings, NULL, entry, table->kind->columns, &table->conditions, &chosen))
        return false;
    for (int i = 0; i < chosen.count; i++)
        if (!columns_find(leading, chosen.at[i].id))
            PUSH(settings->job, table->columns, chosen.at[i]);
    return true;
}

bool plant_table_finish(Settings *settings, Table *table)
{
    if (table->columns.count > MOST_COLUMNS)
        return FAIL(settings->job, section_entry(table->part->section, "columns")->place,
                    "there are more columns than the limit of %d; ask for fewer", MOST_COLUMNS);
    table->detail = columns_detail(table->columns);
    return precision_read(settings, table->part->section, &table->columns);
}
