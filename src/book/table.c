#include "book/table.h"

#include "base/names.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

// clang-format off
const Kind KINDS[KIND_COUNT] = {
    {"saturated",    "Saturated Steam",        "liquid and vapor in equilibrium, by t or by p",
     SATURATED_COLUMNS,   {NULL, NULL, "t, p"},              "",     NULL},
    {"sublimation",  "Ice and Water Vapor",    "ice and vapor in equilibrium, by t or by p",
     SUBLIMATION_COLUMNS, {NULL, NULL, "t, p"},              "",     "t, p, v_i, v_g, u_i, u_ig, u_g, h_i, h_ig, h_g, s_i, s_ig, s_g"},
    {"superheated",  "Superheated Steam",      "vapor and supercritical states of p x t, or p x superheat",
     STATE_COLUMNS,       {"p", NULL, "t, superheat"},       "p, t", NULL},
    {"compressed",   "Compressed Liquid",      "liquid states of p x t",
     STATE_COLUMNS,       {"p", NULL, "t"},                  "p, t", NULL},
    {"single-phase", "Water and Steam",        "all states of p x t, with a rule where the phase changes",
     STATE_COLUMNS,       {"p", NULL, "t"},                  "p, t", NULL},
    {"entropy",      "Steam by Entropy",       "quality or superheat, h and v, of p x s or t x s",
     STATE_COLUMNS,       {"p, t", NULL, "s"},               "p, t", "x, superheat, h, v"},
    {"steam-rate",   "Theoretical Steam Rates", "steam rate and Rankine efficiency, of p x (t or superheat) x exhaust",
     TURBINE_COLUMNS,     {"p", "t, superheat", "exhaust"},  "p, t", "steam_rate, efficiency"},
    {"flash",        "Flash Steam",            "the share of saturated water at p that flashes at exhaust",
     FLASH_COLUMNS,       {"exhaust", NULL, "p"},            "",     "flash[%]"},
    {"evaporation",  "Factors of Evaporation", "the factor of evaporation of dry steam at p from feed water at t",
     BOILER_COLUMNS,      {"t", NULL, "p"},                  "",     "evaporation"},
};
// clang-format on

static const char GRID_KEYS[] = "t, p, s, superheat, exhaust";
const char TABLE_KEYS[] = "kind, title, note, t, p, s, superheat, exhaust, tolerance, columns, "
                          "digits, model, constants, units, barometer, style, appendix";

double table_states(const Table *table)
{
    return (double)axis_count(&table->axes[BLOCKS]) * axis_count(&table->axes[SUBBLOCKS]) *
           axis_count(&table->axes[ROWS]);
}

/* Resolves keys such as "p.us", which stand for "p" when the units are us. */
static bool section_for_units(Job *job, const Section *section, const UnitSystem *units,
                              Section *resolved)
{
    *resolved = (Section){.name = section->name, .id = section->id, .place = section->place};
    for (int i = 0; i < section->entries.count; i++)
        if (!strchr(section->entries.at[i].key, '.'))
            PUSH(job, resolved->entries, section->entries.at[i]);
    for (int i = 0; i < section->entries.count; i++) {
        Entry entry = section->entries.at[i];
        const char *dot = strchr(entry.key, '.');
        const UnitSystem *system;
        int index;
        if (!dot)
            continue;
        entry.key = text_copy(job, entry.key, (size_t)(dot - entry.key));
        if (!unit_system_parse(job, entry.place, dot + 1, &system) ||
            !names_choose(job, entry.place, "key before a unit system", entry.key,
                          "title, note, t, p, s, superheat, exhaust, tolerance, columns, digits",
                          &index))
            return false;
        if (system == units)
            section_set(job, resolved, entry);
    }
    return true;
}

static bool read_kind(Job *job, const Section *section, Table *table)
{
    const Entry *entry = section_entry(section, "kind");
    Names names = {0};
    for (int i = 0; i < KIND_COUNT; i++)
        PUSH(job, names, KINDS[i].name);
    if (!entry)
        return FAIL(job, section->place, "[table %s] %s; add kind = and one of %s", section->id,
                    section->entries.count ? "has no kind" : "is empty",
                    text_join(job, names, ", "));
    int index = names_find(names, entry->value);
    table->kind = (KindId)index;
    return index >= 0 || FAIL_UNKNOWN(job, entry->place, "kind", entry->value, names);
}

/* What the model would need to make this kind of table, or NULL if it can. */
static const char *kind_lacks(const Model *model, KindId kind)
{
    Saturation line;
    bool sound =
        model_saturation_at_t(model, (model->line.low + model->line.high) / 2, BASIC, &line);
    if (kind == SUBLIMATION && !model->traits.ice)
        return "ice";
    if (kind == SUPERHEATED && !model->formulation->states)
        return "superheated steam";
    if ((kind == COMPRESSED || kind == SINGLE_PHASE) && !model->traits.liquid)
        return "compressed liquid";
    if (kind == ENTROPY && (!sound || isnan(line.vapor.s)))
        return "entropy";
    return kind >= STEAM_RATE && (!sound || isnan(line.liquid.h)) ? "enthalpy of both phases"
                                                                  : NULL;
}

/* IF97 has no states below 0 °C, so its ice table is that of IAPWS-95. */
static bool swap_in_ice(Settings *settings, const Section *section, Conditions *conditions)
{
    bool swapped = !same_name(conditions->model->name, conditions->model->traits.ice);
    if (!settings_model(settings, section, NOWHERE, conditions->model->traits.ice,
                        conditions->units, &conditions->model))
        return false;
    Model *ice = (Model *)model_sublimation(settings->job, conditions->model);
    ice->caution = swapped ? "IF97 ends at 0 °C, so the vapor here is that of IAPWS-95." : NULL;
    conditions->model = ice;
    return true;
}

static bool read_axis(Job *job, const Section *section, Columns catalogue, Table *table, AxisId id)
{
    Axis *axis = &table->axes[id];
    const Kind *kind = table_kind(table);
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
    if (!chosen)
        return FAIL(job, section->place,
                    "a table of the kind %s needs a grid of %s; add one, as in %s%s%s 10:100:10",
                    kind->name, text_join(job, keys, " or "), section->place.line ? "" : "--",
                    keys.at[0], section->place.line ? " =" : "");
    const Column *column = columns_find(catalogue, axis->key);
    if (!column_is_given(column, kind->family, table->conditions.model))
        return FAIL(job, chosen->place, "the model %s gives no %s; make the table by t",
                    table->conditions.model->name, axis->key);
    return grid_parse(job, chosen, column->unit, table->conditions.barometer, &axis->grid);
}

static bool read_axes(Job *job, const Section *section, Columns catalogue, Table *table)
{
    Names used = {0}, all = text_split(job, GRID_KEYS, ',');
    int automatic = 0;
    for (int id = 0; id < AXIS_COUNT; id++) {
        if (!read_axis(job, section, catalogue, table, (AxisId)id))
            return false;
        if (table->axes[id].key)
            PUSH(job, used, table->axes[id].key);
        automatic += grid_is_automatic(&table->axes[id].grid);
    }
    for (int i = 0; i < all.count; i++)
        if (section_entry(section, all.at[i]) && names_find(used, all.at[i]) < 0)
            return FAIL(job, section_entry(section, all.at[i])->place,
                        "a table of the kind %s has no grid of %s; remove it (this one goes by %s)",
                        table_kind(table)->name, all.at[i], text_join(job, used, " and "));
    if (table_states(table) > MOST_STATES)
        return FAIL(
            job, table->axes[ROWS].grid.place,
            "the grids make %.0f states, more than the limit of 100 million; use larger steps",
            table_states(table));
    const Entry *tolerance = section_entry(section, "tolerance");
    if (automatic > 1 || grid_is_automatic(&table->axes[SUBBLOCKS].grid))
        return FAIL(job, table->axes[ROWS].grid.place,
                    "only one grid of a table can be auto, and not a throttle temperature; give "
                    "the other its steps");
    if (!tolerance)
        return !automatic ||
               FAIL(job, section->place,
                    "an auto step needs a tolerance; add one, as in tolerance = 0.1%%");
    if (!automatic)
        return FAIL(
            job, tolerance->place,
            "tolerance applies to an auto step; write a range such as 100:800:auto, or remove it");
    Unit ratio = unit_of(table->conditions.units, Q_RATIO);
    if (!quantity_parse(job, tolerance->place, tolerance->value, 0, &ratio, &table->tolerance))
        return false;
    /* A bare 0.1 is more likely a forgotten % sign than a wish for ten per cent. */
    bool sensible = *ratio.id == '%' ? table->tolerance <= 0.1 : table->tolerance < 0.05;
    return (sensible && table->tolerance >= 1e-7) ||
           FAIL(job, tolerance->place,
                "a tolerance of %s is out of range; give from 0.00001%% to 10%%, with the %% sign",
                tolerance->value);
}

/* The style's choice, as far as the model gives it, with the argument first. */
static const char *default_columns(Job *job, const Table *table, Columns catalogue)
{
    const Kind *kind = table_kind(table);
    const Model *model = table->conditions.model;
    const char *list =
        kind->family == SATURATED_COLUMNS
            ? or_else(model->columns, table->style->saturated_columns)
            : or_else(kind->columns, or_else(model->state_columns, table->style->state_columns));
    if (table->kind == ENTROPY && !model->formulation->states)
        list = "x, total_heat, v";
    Names wanted = text_split(job, list, ','), ids = {0};
    if (!table_is_two_way(table))
        PUSH(job, ids, table->axes[ROWS].key);
    for (int i = 0; i < wanted.count; i++) {
        const Column *column = columns_find(catalogue, wanted.at[i]);
        if (!column || column_is_given(column, kind->family, model))
            names_add(job, &ids, wanted.at[i]);
    }
    return text_join(job, ids, ", ");
}

/* A two-way table is written long, so its arguments come first. Naming one only sets its unit. */
static void lead_with_arguments(Job *job, Table *table, Columns catalogue)
{
    Names leading = text_split(job, table_kind(table)->leading, ',');
    for (int id = 0; id < AXIS_COUNT; id++)
        if (table->axes[id].key)
            names_add(job, &leading, table->axes[id].key);
    Columns chosen = table->columns;
    table->columns = (Columns){0};
    for (int i = 0; i < leading.count; i++) {
        const Column *named = columns_find(chosen, leading.at[i]);
        PUSH(job, table->columns, named ? *named : *columns_find(catalogue, leading.at[i]));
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

static bool read_columns(Settings *settings, const Section *section, Columns catalogue,
                         Table *table)
{
    Job *job = settings->job;
    const Entry *given = section_entry(section, "columns");
    Entry entry = given
                      ? *given
                      : entry_of("columns", default_columns(job, table, catalogue), section->place);
    if (!columns_parse(settings, section, &entry, table_kind(table)->family, &table->conditions,
                       &table->columns))
        return false;
    if (table_is_two_way(table))
        lead_with_arguments(job, table, catalogue);
    if (table->columns.count > MOST_COLUMNS)
        return FAIL(job, entry.place, "%d columns are more than the limit of %d; divide the table",
                    table->columns.count, MOST_COLUMNS);
    for (int id = 0; id < AXIS_COUNT; id++)
        bind_axis(table, (AxisId)id);
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        table->detail = column->detail > table->detail ? column->detail : table->detail;
        for (int j = 0; j < i; j++)
            if (strcmp(column_header(job, column), column_header(job, &table->columns.at[j])) == 0)
                return FAIL(job, entry.place,
                            "the column %s is listed twice; remove one, or give it another unit",
                            column_header(job, column));
    }
    return digits_parse(job, settings_entry(settings, section, "digits"), &table->columns);
}

bool table_build(Settings *settings, const Section *written, Table *table)
{
    Job *job = settings->job;
    Section *section = NEW(job, Section, 1);
    *table = (Table){.id = written->id, .place = written->place, .section = section};
    if (!settings_conditions(settings, written, &table->conditions) ||
        !section_for_units(job, written, table->conditions.units, section) ||
        !section_check_keys(job, section, TABLE_KEYS) || !read_kind(job, section, table) ||
        !settings_style(settings, section, table->conditions.model, &table->style))
        return false;
    const Model *model = table->conditions.model;
    const char *lack = kind_lacks(model, table->kind);
    if (lack)
        return FAIL(job, section_entry(section, "kind")->place,
                    "the model %s gives no %s; make a saturated table, or use a model that does, "
                    "such as if97",
                    model->name, lack);
    if (table->kind == SUBLIMATION && !swap_in_ice(settings, section, &table->conditions))
        return false;
    const Entry *title = section_entry(section, "title"), *note = section_entry(section, "note");
    table->title = title ? title->text
                   : !model->traits.other_substance
                       ? table_kind(table)->title
                       : text_format(job, "Saturated vapor of %s", model->substance);
    table->note = note ? note->text : NULL;
    Columns catalogue = columns_of(job, table_kind(table)->family, table->conditions.units);
    return entry_flag(job, section_entry(section, "appendix"), &table->appendix) &&
           read_axes(job, section, catalogue, table) &&
           read_columns(settings, section, catalogue, table);
}

bool table_rebind(Settings *settings, const Table *table, Table *other, bool *usable)
{
    Job *job = settings->job;
    const char *name;
    Place place;
    *other = *table;
    other->lenient = true;
    other->columns = (Columns){0};
    if (!settings_model_name(settings, table->section, &name, &place) ||
        !settings_model(settings, table->section, place, name, table->conditions.units,
                        &other->conditions.model))
        return false;
    for (int i = 0; i < table->columns.count; i++) {
        Column column = table->columns.at[i];
        if (column.other && !settings_model(settings, table->section, NOWHERE, column.other->name,
                                            table->conditions.units, &column.other))
            return false;
        PUSH(job, other->columns, column);
    }
    *usable = !kind_lacks(other->conditions.model, table->kind);
    return !*usable || table->kind != SUBLIMATION ||
           swap_in_ice(settings, table->section, &other->conditions);
}
