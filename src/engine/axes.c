#include "engine/axes.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/groups.h"
#include "engine/kinds.h"
#include "units/quantity.h"

static bool read_axis(Job *job, const Section *section, Columns catalogue, Table *table, AxisId id,
                      const Entry **source)
{
    Axis *axis = &table->axes[id];
    const Kind *kind = table->kind;
    axis->column = -1;
    if (!kind->keys[id])
        return true;
    Names keys = text_split(job, kind->keys[id], ',');
    const Entry *chosen = NULL;
    for (int i = 0; i < keys.count; i++) {
        const Entry *entry = section_entry(section, keys.at[i]);
        if (entry && chosen)
            return FAIL(job, entry->place,
                        "a table of the kind %s goes by %s or by %s, not both; remove one",
                        kind->name, axis->key, keys.at[i]);
        chosen = entry ? entry : chosen;
        axis->key = entry ? keys.at[i] : axis->key;
    }
    for (int i = 0; i < keys.count && !chosen; i++) {
        chosen = section_entry(&table->usual_grids, keys.at[i]);
        axis->key = keys.at[i];
    }
    if (!chosen)
        return FAIL(job, section->place,
                    "a table of the kind %s needs a grid of %s; add one, as in %s%s%s 10:100:10",
                    kind->name, text_join(job, keys, " or "), section->place.line ? "" : "--",
                    keys.at[0], section->place.line ? " =" : "");
    const Column *column = columns_find(catalogue, axis->key);
    if (!column_is_given(column, table->conditions.model))
        return FAIL(job, chosen->place, "the model %s gives no %s; make the table by t",
                    table->conditions.model->name, axis->key);
    Entry whole = groups_joined(job, *source = chosen);
    return grid_parse(job, &whole, column->unit, conditions_basis(&table->conditions), &axis->grid);
}

static bool read_tolerance(Job *job, const Section *section, bool automatic, Table *table)
{
    const Entry *tolerance = section_entry(section, "tolerance");
    if (!tolerance)
        return !automatic ||
               FAIL(job, section->place,
                    "an auto step needs a tolerance; add one, as in tolerance = 0.1%%");
    if (!automatic)
        return FAIL(
            job, tolerance->place,
            "tolerance applies to an auto step; write a range such as 100:800:auto, or remove it");
    Unit ratio = unit_of(table->conditions.units, Q_RATIO);
    if (!quantity_parse(job, tolerance->place, tolerance->value, PLAIN_BASIS, &ratio,
                        &table->tolerance))
        return false;
    /* A bare 0.1 is more likely a forgotten % sign than a wish for ten per cent. */
    bool sensible = *ratio.id == '%' ? table->tolerance <= 0.1 : table->tolerance < 0.05;
    return (sensible && table->tolerance >= 1e-7) ||
           FAIL(job, tolerance->place,
                "a tolerance of %s is out of range; give from 0.00001%% to 10%%, with the %% sign",
                tolerance->value);
}

bool axes_read(Job *job, const Section *section, Columns catalogue, Table *table)
{
    Names used = {0}, all = grid_keys(job);
    const Entry *entries[AXIS_COUNT] = {0};
    int automatic = 0;
    for (int id = 0; id < AXIS_COUNT; id++) {
        if (!read_axis(job, section, catalogue, table, (AxisId)id, &entries[id]))
            return false;
        if (table->axes[id].key)
            PUSH(job, used, table->axes[id].key);
        automatic += grid_is_automatic(&table->axes[id].grid);
    }
    for (int i = 0; i < all.count; i++)
        if (section_entry(section, all.at[i]) && names_find(used, all.at[i]) < 0)
            return FAIL(job, section_entry(section, all.at[i])->place,
                        "a table of the kind %s has no grid of %s; remove it (this one goes by %s)",
                        table->kind->name, all.at[i], text_join(job, used, " and "));
    if (!groups_read(job, entries, table))
        return false;
    if (table_states(table) > MOST_STATES)
        return FAIL(
            job, table->axes[ROWS].grid.place,
            "the grids make %.0f states, more than the limit of 100 million; use larger steps",
            table_states(table));
    if (automatic > 1 || grid_is_automatic(&table->axes[SUBBLOCKS].grid))
        return FAIL(job, table->axes[ROWS].grid.place,
                    "only one grid of a table can be auto, and not the second of three; give "
                    "the other its steps");
    return read_tolerance(job, section, automatic, table);
}
