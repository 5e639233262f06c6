#include "content/how_to_use.h"

#include "base/letters.h"
#include "base/names.h"
#include "content/errors.h"
#include "content/heads.h"
#include "content/terms.h"
#include "content/worked_examples.h"

#include <string.h>

/* A table of no more properties than this is named by them. */
enum { FEW_PROPERTIES = 2 };

static const char *properties_of(const Words *words, const Table *table)
{
    Names names = {0};
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        Quantity quantity = column->unit.quantity;
        if (quantity == Q_VOLUME || !column->row->where)
            return NULL;
        if (column_in_body(table, i) && quantity != Q_TEMPERATURE && quantity != Q_PRESSURE)
            names_add(words->job, &names, property_name(words, column));
    }
    if (!names.count)
        return NULL;
    bool more = names.count > FEW_PROPERTIES;
    names.count = more ? FEW_PROPERTIES : names.count;
    return text_format(words->job, "%s%s", text_join(words->job, names, ", "), more ? ", …" : "");
}

/* What the table or chart is looked at for; NULL if it answers no such question. */
static const char *use_of(const Words *words, const Part *part)
{
    const Table *table = part->table;
    const Model *model = part->conditions.model;
    if (model->traits.other_substance && !model->formulation->states)
        return table ? SAY(words, "use.other_vapors") : NULL;
    if (part->compared.count)
        return NULL;
    if (table && table->has_rivals && model->traits.other_substance)
        return SAY(words, "use.side_by_side");
    if (table && table->has_rivals)
        return SAY(words, "book.parted", "first", SAY(words, "use.compared"), "second",
                   property_name(words, &table->columns.at[table->columns.count - 1]));
    if (!words_have(words, "uses", part->kind))
        return NULL;
    const char *use = words_for(words, "uses", part->kind),
               *properties = table ? properties_of(words, table) : NULL;
    return properties ? SAY(words, "book.parted", "first", use, "second", properties) : use;
}

static const char *arguments_of(const Words *words, const Table *table)
{
    Names symbols = {0};
    for (int id = 0; table && id < AXIS_COUNT; id++)
        if (table->axes[id].key && table->axes[id].column >= 0)
            PUSH(words->job, symbols, column_symbol(words, table, table->axes[id].column));
    return text_join(words->job, symbols, ", ");
}

typedef struct {
    const char *use, *given;
    const Exhibit *first, *last;
    Names labels; /* of any earlier runs of tables */
} Answer;

static const char *run_text(const Words *words, const Answer *answer)
{
    const char *label = text_replace(words->job, answer->first->label, " ", "\u00A0");
    const char *last = text_replace(words->job, answer->last->label, " ", "\u00A0");
    return answer->first == answer->last
               ? label
               : SAY(words, "captions.range", "first", label, "last", last);
}

/* Tables that answer the same question share a row, so that the list stays short. */
static void write_which(Prose *prose, Exhibits exhibits)
{
    Job *job = prose->job;
    const Words *words = prose->words;
    LIST(Answer) answers = {0};
    for (const Exhibit *exhibit = exhibits.at; exhibit < exhibits.at + exhibits.count; exhibit++) {
        const Part *part = exhibit->part;
        Answer own = {use_of(words, part), arguments_of(words, part->table), exhibit, exhibit, {0}};
        int i = 0;
        if (!own.use)
            continue;
        while (i < answers.count && (strcmp(answers.at[i].use, own.use) != 0 ||
                                     (*own.given && strcmp(answers.at[i].given, own.given) != 0)))
            i++;
        if (i == answers.count) {
            PUSH(job, answers, own);
            continue;
        }
        if (answers.at[i].last + 1 != exhibit) {
            PUSH(job, answers.at[i].labels, run_text(words, &answers.at[i]));
            answers.at[i].first = exhibit;
        }
        answers.at[i].last = exhibit;
    }
    if (answers.count)
        prose_grid(prose, "lll", SAY(words, "use.heads"));
    for (Answer *answer = answers.at; answer < answers.at + answers.count; answer++) {
        PUSH(job, answer->labels, run_text(words, answer));
        prose_cell(prose, text_capitalised(job, answer->use));
        prose_cell(prose, answer->given);
        prose_cell(prose, text_join(job, answer->labels, ", "));
    }
}

/* A table of the line by pressure serves best. */
static void write_phase(Prose *prose, Exhibits tables)
{
    const Words *words = prose->words;
    const Exhibit *chosen = NULL;
    for (const Exhibit *at = tables.at + tables.count; at-- > tables.at;) {
        const Table *table = at->sheet.table;
        bool serves = table->kind->columns == &SATURATED_COLUMNS && !table->has_rivals &&
                      table->conditions.model == tables.at->sheet.table->conditions.model;
        if (serves && (!chosen || axis_is_of(&table->axes[ROWS], Q_PRESSURE) ||
                       !axis_is_of(&chosen->sheet.table->axes[ROWS], Q_PRESSURE)))
            chosen = at;
    }
    if (!chosen)
        return;
    const Conditions *conditions = &chosen->part->conditions;
    Unit unit = unit_of(conditions->units, Q_PRESSURE);
    const char *text = SAY(words, "use.phase", "table", chosen->label);
    if (conditions->model->traits.critical) {
        const char *figure =
            figure_short(prose->job, unit_from_inner(&unit, conditions->model->line_p.high), 5);
        text = text_format(
            prose->job, "%s %s", text,
            SAY(words, "use.critical", "pressure", words_quantity(words, figure, unit.label)));
    }
    prose_add(prose, PARAGRAPH, text);
}

/* Each datum once; the models are named only if the book has more than one. */
static void write_datums(Prose *prose, Sources sources)
{
    Job *job = prose->job;
    const Words *words = prose->words;
    Names datums = {0};
    for (int i = 0; i < sources.count; i++)
        if (sources.at[i].model->datum)
            names_add(job, &datums, sources.at[i].model->datum);
    for (int k = 0; k < datums.count; k++) {
        const char *datum = words_for(words, "datums", datums.at[k]);
        Names models = {0};
        for (int i = 0; i < sources.count; i++)
            if (same_name(or_else(sources.at[i].model->datum, ""), datums.at[k]))
                names_add(job, &models,
                          text_capitalised(job, model_short_title(words, sources.at[i].model)));
        prose_add(prose, PARAGRAPH,
                  datums.count > 1 ? SAY(words, "notes.rival", "model",
                                         text_join(job, models, ", "), "caution", datum)
                                   : datum);
    }
}

void how_to_use_write(Prose *prose, Exhibits exhibits, Sources sources)
{
    Exhibits tables = exhibits_tables(prose->job, exhibits);
    if (!tables.count)
        return;
    PROSE_SAY(prose, CHAPTER, "use.title");
    write_which(prose, exhibits);
    write_phase(prose, tables);
    wet_example_write(prose, tables);
    write_datums(prose, sources);
    interpolation_example_write(prose, tables);
}
