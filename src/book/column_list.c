#include "book/column_list.h"

#include "base/names.h"
#include "base/text.h"
#include "units/parse.h"

#include <math.h>
#include <string.h>

static Names given_ids(Job *job, Columns catalogue, const Model *model)
{
    Names ids = {0};
    for (int i = 0; i < catalogue.count; i++)
        if (column_is_given(&catalogue.at[i], model))
            PUSH(job, ids, catalogue.at[i].id);
    return ids;
}

/* Cuts "[unit]" off the end of an item. `*unit` is NULL if there is none. */
static bool split_unit(Job *job, Place place, const char **item, const char **unit)
{
    const char *open = strchr(*item, '[');
    *unit = NULL;
    if (!open)
        return !strchr(*item, ' ') || FAIL(job, place,
                                           "'%.60s' is not one column; put commas between them and "
                                           "a unit in brackets, as in p[psig], t, h_g",
                                           *item);
    if (!text_ends(open, "]"))
        return FAIL(
            job, place,
            "the unit of '%.60s' is not closed; write it as in p[psig], with a comma after it",
            *item);
    *unit = text_trimmed(job, open + 1, strlen(open) - 2);
    *item = text_trimmed(job, *item, (size_t)(open - *item));
    return true;
}

bool column_take_ambient(Job *job, Place place, const Conditions *conditions, Column *column)
{
    if (!column->row->of_ambient)
        return true;
    const Model *model = column->other ? column->other : conditions->model;
    Unit degrees = unit_of(conditions->units, Q_TEMPERATURE),
         pressure = unit_of(conditions->units, Q_PRESSURE);
    column->dead = dead_state_of(model, conditions->ambient);
    return !isnan(column->dead.h) ||
           FAIL(job, place,
                "the model %s has no state at the ambient of %s and %s, which exergy is "
                "reckoned from; give another with the key or flag ambient",
                model->name, quantity_text(job, &degrees, conditions->ambient.t),
                quantity_text(job, &pressure, conditions->ambient.p));
}

bool columns_parse(Settings *settings, const Section *section, const Entry *entry,
                   const ColumnSet *set, const Conditions *conditions, Columns *columns)
{
    Job *job = settings->job;
    Columns catalogue = columns_of(job, set, conditions->units);
    Names items = text_split(job, text_untypeset(job, entry->value), ',');
    *columns = (Columns){0};
    for (int i = 0; i < items.count && i <= MOST_COLUMNS; i++) {
        const char *item = items.at[i], *unit_name;
        const Model *model = conditions->model;
        if (!split_unit(job, entry->place, &item, &unit_name))
            return false;
        const char *at = strchr(item, '@'),
                   *id = at ? text_copy(job, item, (size_t)(at - item)) : item;
        if (at && (!section || (set->sides[0] && set != &SATURATED_COLUMNS)))
            return FAIL(job, entry->place,
                        "another model's column, as '%.60s' asks, cannot be shown here; run it "
                        "once for each model",
                        item);
        if (at &&
            !settings_model(settings, section, entry->place, at + 1, conditions->units, &model))
            return false;
        const Column *known = columns_find(catalogue, id);
        if (!known)
            return FAIL_UNKNOWN(job, entry->place, "column", id, given_ids(job, catalogue, model));
        if (!column_is_given(known, model))
            return FAIL(job, entry->place, "the model %s does not give the column %s; it gives %s",
                        model->name, known->id,
                        text_join(job, given_ids(job, catalogue, model), ", "));
        Column column = *known;
        Unit unit = column.unit;
        if (unit_name && !unit_parse(job, entry->place, unit_name, unit.quantity,
                                     model_basis(model, conditions->barometer), &unit))
            return false;
        column_set_unit(&column, unit);
        column.unit_given = unit_name;
        column.of_any_fluid = model->traits.other_substance;
        column.other = at ? model : NULL;
        column.id = at ? text_format(job, "%s@%s", column.id, model->name) : column.id;
        if (!column_take_ambient(job, entry->place, conditions, &column))
            return false;
        PUSH(job, *columns, column);
    }
    return columns->count ||
           FAIL(job, entry->place,
                "the list of columns is empty; name some, or remove it to get the usual ones");
}
