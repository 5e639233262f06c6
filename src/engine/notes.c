#include "engine/notes.h"

#include "base/names.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

const char CONJECTURE_NOTE[] =
    "Conjecture: the author claims no accuracy for his figures above 600 °F.";

const char *changes_text(Job *job, const Model *model)
{
    enum { MOST_NAMED = 6 };
    Names changes = {0};
    for (const Constant *constant = model->constants.at;
         constant < model->constants.at + model->constants.count; constant++)
        if (constant->changed && !model->users_own)
            PUSH(job, changes,
                 text_format(job, "%s = %s", constant->name,
                             constant_figures(job, *constant->value)));
    int more = changes.count - MOST_NAMED;
    if (more > 0) {
        changes.count = MOST_NAMED;
        PUSH(job, changes, text_format(job, "and %d more", more));
    }
    return changes.count ? text_join(job, changes, ", ") : NULL;
}

const char *changes_notice(Job *job, const Model *model)
{
    const char *changes = changes_text(job, model);
    return changes ? text_format(job, "Computed with changed constants of %s: %s.",
                                 model->short_title, changes)
                   : NULL;
}

static void note_model(Job *job, Names *notes, const Model *model)
{
    const char *notice = changes_notice(job, model);
    if (notice)
        names_add(job, notes, notice);
    /* One vapor's caution may be the beginning of another's, and is then not repeated. */
    for (int i = 0; model->caution && i < notes->count; i++)
        if (text_starts(notes->at[i], model->caution))
            return;
    if (model->caution)
        PUSH(job, *notes, model->caution);
}

Names table_notes(Job *job, const Table *table)
{
    Names notes = {0};
    bool relative = false;
    if (table->note && *table->note)
        PUSH(job, notes, table->note);
    for (int i = 0; i < table->columns.count; i++)
        relative |= unit_is_relative(&table->columns.at[i].unit);
    if (relative)
        PUSH(job, notes,
             text_format(job, "Gauge pressure and vacuum are reckoned from %s.",
                         table->conditions.barometer_text));
    for (int i = 0; i < table->columns.count; i++)
        if (table->columns.at[i].other || i != table->axes[ROWS].column)
            note_model(job, &notes,
                       table->columns.at[i].other ? table->columns.at[i].other
                                                  : table->conditions.model);
    return notes;
}

const char *percent_text(Job *job, double fraction)
{
    Precision two = {SIGNIFICANT, 2};
    double percent = 100 * fraction, unit = figure_resolution(percent, two);
    return text_format(job, "%s\u00A0%%",
                       figure_text(job, unit > 0 ? ceil(percent / unit - 1e-9) * unit : 0, two));
}

static bool same_constants(const Model *a, const Model *b)
{
    if (!same_name(a->name, b->name) || strcmp(a->substance, b->substance) != 0 ||
        a->constants.count != b->constants.count)
        return false;
    for (int i = 0; i < a->constants.count; i++) {
        double first = *a->constants.at[i].value, second = *b->constants.at[i].value;
        if (first != second && !(isnan(first) && isnan(second)))
            return false;
    }
    return true;
}

static void add_source(Job *job, Sources *sources, const Model *model, Topic topic)
{
    int i = 0;
    while (i < sources->count && !same_constants(sources->at[i].model, model))
        i++;
    if (i == sources->count)
        PUSH(job, *sources, ((Source){model, {true}}));
    sources->at[i].topics[topic] = true;
}

Sources book_sources(Job *job, const Book *book)
{
    Sources sources = {0};
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++) {
        const Table *table = part->table;
        if (!table) {
            add_source(job, &sources, part->chart->conditions.model, TOPIC_STEAM);
            for (int i = 0; i < part->chart->rivals.count; i++)
                add_source(job, &sources, part->chart->rivals.at[i], TOPIC_STEAM);
            continue;
        }
        bool ice = table->conditions.model->topic == TOPIC_ICE;
        add_source(job, &sources,
                   ice ? table->conditions.model->companion : table->conditions.model,
                   ice                          ? TOPIC_ICE
                   : table->detail == TRANSPORT ? TOPIC_TRANSPORT
                                                : TOPIC_STEAM);
        for (const Column *column = table->columns.at;
             column < table->columns.at + table->columns.count; column++)
            if (column->other)
                add_source(job, &sources, column->other,
                           column->detail == TRANSPORT ? TOPIC_TRANSPORT : TOPIC_STEAM);
    }
    return sources;
}

/* FNV-1a over the bits of every value. */
const char *sources_fingerprint(Job *job, Sources sources)
{
    uint32_t hash = 2166136261U;
    for (int i = 0; i < sources.count; i++) {
        const Constants *constants = &sources.at[i].model->constants;
        for (int k = 0; k < constants->count; k++) {
            uint64_t bits = 0;
            if (!isnan(*constants->at[k].value))
                memcpy(&bits, constants->at[k].value, sizeof bits);
            for (int shift = 0; shift < 64; shift += 8)
                hash = (hash ^ (uint32_t)(bits >> shift & 0xFF)) * 16777619U;
        }
    }
    return text_format(job, "%08x", hash);
}

const char *constant_provenance(Job *job, const Constant *constant)
{
    if (!constant->changed && !constant->derived)
        return constant->provenance;
    if (isnan(constant->original))
        return constant->changed ? "given" : "recomputed";
    return text_format(job, "%s from %s", constant->changed ? "changed" : "recomputed",
                       constant_figures(job, constant->original));
}
