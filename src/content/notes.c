#include "content/notes.h"

#include "base/letters.h"
#include "base/names.h"
#include "content/heads.h"
#include "content/results.h"
#include "content/terms.h"
#include "cycles/plant.h"
#include "cycles/steps_table.h"
#include "engine/sweep.h"

#include <string.h>

const char *part_title(const Words *words, const Part *part)
{
    const Model *model = part->conditions.model;
    if (part->title)
        return words_title(words, part->title);
    if (part->table && table_is_of_steps(part->table))
        return SAY(words, "captions.steps");
    if (part->table && part->table->cycle)
        return part->table->cycle->closed ? SAY(words, "captions.cycle")
                                          : SAY(words, "captions.states");
    if (part->table && !table_is_swept(part->table))
        return SAY(words, "log.title");
    if (!model->traits.other_substance || (!part->is_table && !model->formulation->states))
        return words_for(words, part->is_table ? "tables" : "charts", part->kind);
    if (!model->formulation->states)
        return SAY(words, "captions.vapor", "substance", words_term(words, model->substance));
    const char *own = text_format(words->job, "%s_table", part->kind);
    return SAY(words, "book.parted", "first",
               text_capitalised(words->job, model_short_title(words, model)), "second",
               words_have(words, "fluids", own)
                   ? words_for(words, "fluids", own)
                   : words_for(words, part->is_table ? "tables" : "charts", part->kind));
}

const char *book_title(const Words *words, const Book *book)
{
    bool any_water = !book->parts.count;
    for (int i = 0; i < book->parts.count; i++)
        any_water |= !book->parts.at[i].conditions.model->traits.other_substance;
    if (book->title || book->lone)
        return book->title ? words_title(words, book->title) : part_title(words, book->parts.at);
    return any_water ? SAY(words, "book.title") : SAY(words, "book.fluid_title");
}

const char *changes_text(const Words *words, const Model *model)
{
    enum { MOST_NAMED = 6 };
    Job *job = words->job;
    Names changes = {0};
    for (int i = 0; i < model->constants.count && !model->users_own; i++) {
        const Constant *constant = &model->constants.at[i];
        if (constant->changed)
            PUSH(job, changes,
                 text_format(job, "%s = %s", constant->name,
                             words_decimals(words, constant_figures(job, *constant->value))));
    }
    int more = changes.count - MOST_NAMED;
    if (more <= 0)
        return changes.count ? words_figures_joined(words, changes) : NULL;
    changes.count = MOST_NAMED;
    return SAY(words, "notes.more_changes", "changes", words_figures_joined(words, changes),
               "count", text_format(job, "%d", more));
}

const char *changes_notice(const Words *words, const Model *model)
{
    const char *changes = changes_text(words, model);
    return changes ? SAY(words, "notes.changed", "model", model_short_title(words, model),
                         "changes", changes)
                   : NULL;
}

Names named_cautions(const Words *words, Models models)
{
    Job *job = words->job;
    Names notes = {0};
    for (int i = 0; i < models.count; i++) {
        const char *caution = models.at[i]->caution;
        Names named = {0};
        for (int k = 0; caution && k < models.count; k++)
            if (strcmp(or_else(models.at[k]->caution, ""), caution) == 0)
                names_add(job, &named, model_short_title(words, models.at[k]));
        if (caution)
            names_add(job, &notes,
                      SAY(words, "notes.rival", "model", text_join(job, named, ", "), "caution",
                          words_term(words, caution)));
    }
    return notes;
}

/* The models whose figures a table or a chart shows. */
static Models models_of(Job *job, const Part *part, const Table *table)
{
    Models models = {0};
    for (int i = 0; table && i < table->columns.count; i++)
        if (table->columns.at[i].other || i != table->axes[ROWS].column)
            PUSH(job, models,
                 table->columns.at[i].other ? table->columns.at[i].other : table->conditions.model);
    if (!table)
        PUSH(job, models, part->conditions.model);
    for (int i = 0; i < part->compared.count; i++)
        PUSH(job, models, part->compared.at[i]);
    return models;
}

static void note_changes(const Words *words, Names *notes, Models models)
{
    for (int i = 0; i < models.count; i++) {
        const char *notice = changes_notice(words, models.at[i]);
        if (notice)
            names_add(words->job, notes, notice);
    }
}

/* Tables of one refrigerant differ by their datum, so each must state it. */
static void note_datums(const Words *words, Names *notes, Models models, bool compared)
{
    for (int i = 0; i < models.count; i++) {
        const Model *model = models.at[i];
        if (!model->formulation->take_datum)
            continue;
        const char *datum = words_for(words, "datums", model->datum);
        names_add(words->job, notes,
                  compared ? SAY(words, "notes.rival", "model", model_short_title(words, model),
                                 "caution", datum)
                           : datum);
    }
}

static bool rests_on_datum(const Table *table)
{
    for (int i = 0; i < table->columns.count; i++)
        if (table->columns.at[i].unit.quantity == Q_ENERGY ||
            table->columns.at[i].unit.quantity == Q_ENTROPY)
            return true;
    return !table->has_rivals;
}

static void note_cautions(const Words *words, Names *notes, Models models, bool compared)
{
    Names named = named_cautions(words, models);
    for (int i = 0; i < named.count; i++)
        PUSH(words->job, *notes, compared ? named.at[i] : words_term(words, models.at[0]->caution));
}

const char *barometer_note(const Words *words, const Conditions *conditions)
{
    const char *pressure = words_figure(
        words, quantity_text(words->job, &conditions->barometer_unit, conditions->barometer));
    if (conditions->barometer_column)
        return SAY(words, "notes.barometer_column", "heading", conditions->barometer_column);
    if (conditions->altitude)
        return SAY(words, "notes.altitude", "pressure", pressure, "altitude",
                   words_figure(words, conditions->altitude));
    return conditions->barometer_given ? SAY(words, "notes.barometer", "pressure", pressure)
                                       : SAY(words, "notes.atmosphere", "pressure", pressure);
}

static const char *ambient_note(const Words *words, const Conditions *conditions)
{
    Unit degrees = unit_of(conditions->units, Q_TEMPERATURE),
         pressure = unit_of(conditions->units, Q_PRESSURE);
    return SAY(words, "notes.ambient", "temperature",
               words_figure(words, quantity_text(words->job, &degrees, conditions->ambient.t)),
               "pressure",
               words_figure(words, quantity_text(words->job, &pressure, conditions->ambient.p)));
}

Names page_notes(const Words *words, const Table *table)
{
    Job *job = words->job;
    const Model *model = table->conditions.model;
    const Entry *own = section_entry(table->part->section, "note");
    Names notes = {0};
    if (own && *own->text)
        PUSH(job, notes, words_term(words, own->text));
    results_add_notes(words, table, &notes);
    for (int i = 0; i < table->notes.count; i++)
        PUSH(job, notes,
             SAY(words, table->notes.at[i], "model",
                 model_short_title(words, table->part->conditions.model), "source",
                 model_short_title(words, model)));
    for (int i = 0; i < table->columns.count; i++) {
        if (unit_is_relative(&table->columns.at[i].unit))
            names_add(job, &notes, barometer_note(words, &table->conditions));
        if (table->columns.at[i].row->of_ambient)
            names_add(job, &notes, ambient_note(words, &table->conditions));
    }
    if (rests_on_datum(table))
        note_datums(words, &notes, models_of(job, table->part, table), table->has_rivals);
    note_changes(words, &notes, models_of(job, table->part, table));
    return notes;
}

Names table_cautions(const Words *words, const Table *table)
{
    Names notes = {0};
    note_cautions(words, &notes, models_of(words->job, table->part, table), table->has_rivals);
    return notes;
}

Names table_notes(const Words *words, const Table *table)
{
    Results results = results_of(words, table);
    const char *const lines[] = {results.answer, results.totals};
    const Names rest[] = {page_notes(words, table), table_cautions(words, table)};
    Names notes = {0};
    for (int i = 0; i < COUNT(lines); i++)
        if (*lines[i])
            PUSH(words->job, notes, text_format(words->job, "%s.", lines[i]));
    for (int k = 0; k < COUNT(rest); k++)
        for (int i = 0; i < rest[k].count; i++)
            PUSH(words->job, notes, rest[k].at[i]);
    return notes;
}

Names chart_notes(const Words *words, const Part *part)
{
    Names notes = {0};
    Models models = models_of(words->job, part, NULL);
    note_datums(words, &notes, models, part->compared.count > 0);
    note_changes(words, &notes, models);
    note_cautions(words, &notes, models, part->compared.count > 0);
    return notes;
}

bool table_has_calories(const Words *words, const Table *table)
{
    for (int i = 0; i < table->columns.count; i++) {
        const Unit *unit = &table->columns.at[i].unit;
        if (text_starts(unit->id, "kcal") &&
            !text_starts(unit_label(words->english, table->part->style, unit), "kcal"))
            return true;
    }
    return false;
}

const char *doubt_note(const Words *words, const Model *model)
{
    Unit degrees = unit_of(model->authors_units, Q_TEMPERATURE);
    return SAY(
        words, text_format(words->job, "doubts.%s", model->traits.doubt), "model",
        model_short_title(words, model), "temperature",
        words_figure(words, quantity_text(words->job, &degrees, model->traits.conjecture_above)));
}

const char *conjecture_note(const Words *words, const Table *table)
{
    TableDoubts doubts = table_doubts(words->job, table);
    Names notes = {0};
    for (int i = 0; i < doubts.models.count; i++)
        names_add(words->job, &notes, doubt_note(words, doubts.models.at[i]));
    if (doubts.too_cold)
        PUSH(words->job, notes, SAY(words, "notes.too_cold"));
    return notes.count ? text_join(words->job, notes, " ") : NULL;
}
