#include "content/sources.h"

#include "base/names.h"
#include "engine/table.h"

#include "base/rich.h"
#include "content/terms.h"
#include <math.h>
#include <string.h>

static bool same_constants(const Model *a, const Model *b)
{
    if (!same_name(a->name, b->name) || strcmp(a->substance, b->substance) != 0 ||
        !same_name(or_else(a->datum, ""), or_else(b->datum, "")) ||
        a->constants.count != b->constants.count)
        return false;
    for (int i = 0; i < a->constants.count; i++) {
        double first = *a->constants.at[i].value, second = *b->constants.at[i].value;
        if (first != second && !(isnan(first) && isnan(second)))
            return false;
    }
    return true;
}

static void add_source(Job *job, Sources *sources, const Model *model, Topic topic, bool rival)
{
    int i = 0;
    while (i < sources->count && !same_constants(sources->at[i].model, model))
        i++;
    if (i == sources->count)
        PUSH(job, *sources, ((Source){model, {true}, rival}));
    sources->at[i].rival &= rival;
    sources->at[i].topics[topic] = true;
}

static Topic topic_of(const Column *column)
{
    return column->detail == TRANSPORT ? TOPIC_TRANSPORT : column->row->topic;
}

static void add_table(Job *job, Sources *sources, const Table *table)
{
    const Model *model = table->conditions.model;
    if (model->topic == TOPIC_ICE)
        add_source(job, sources, model->companion, TOPIC_ICE, false);
    else
        add_source(job, sources, model, TOPIC_STEAM, false);
    for (const Column *column = table->columns.at;
         column < table->columns.at + table->columns.count; column++)
        if (column->other || model->topic != TOPIC_ICE)
            add_source(job, sources, column->other ? column->other : model, topic_of(column),
                       column->other);
}

Sources book_sources(Job *job, const Book *book)
{
    Sources sources = {0};
    for (int i = 0; i < book->parts.count; i++) {
        const Part *part = &book->parts.at[i];
        if (part->table)
            add_table(job, &sources, part->table);
        else
            add_source(job, &sources, part->conditions.model, TOPIC_STEAM, false);
        for (int k = 0; k < part->compared.count; k++)
            add_source(job, &sources, part->compared.at[k], TOPIC_STEAM, true);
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
            for (const char *letter = or_else(constants->at[k].term, ""); *letter; letter++)
                hash = (hash ^ (unsigned char)*letter) * 16777619U;
        }
    }
    return text_format(job, "%08x", hash);
}

bool source_lists(const Source *source, const Constant *constant)
{
    return !isnan(*constant->value) && (source->topics[constant->topic] || constant->changed);
}

/* A coefficient's name spells its symbol: sub3_C0_1 is C with 0,1 below, and ice_t1_re is Re t1. */
static const char *coefficient_symbol(Job *job, const char *name)
{
    const char *bar = strchr(name, '_'), *start = bar ? bar + 1 : name, *index = start;
    const char *part = text_ends(name, "_re") ? "\\Re " : text_ends(name, "_im") ? "\\Im " : "";
    while (is_letter(*index))
        index++;
    const char *below =
        text_replace(job, text_copy(job, index, strlen(index) - (*part ? 3 : 0)), "_", ",");
    return text_format(job, *below ? "%s%s%.*s_{%s}" : "%s%s%.*s%s", part,
                       index - start > 1 ? "\\" : "", (int)(index - start), start, below);
}

const char *constant_symbol(Job *job, const Constant *constant)
{
    const char *symbol =
        constant->series ? coefficient_symbol(job, constant->name) : constant->symbol;
    /* The coefficients of an ideal part are told from the others by a small o. */
    if (constant->series && text_starts(constant->series, "ideal"))
        symbol = text_format(job, "%s^{\\o}", symbol);
    return symbol ? rich_of(job, text_format(job, "$%s$", symbol)) : "";
}

const char *constant_series(const Words *words, const Constant *constant)
{
    return constant->series ? words_for(words, "series", constant->series) : "";
}

const char *constant_meaning(const Words *words, const Constant *constant)
{
    if (!*constant->meaning && words_have(words, "constants", constant->name))
        return words_for(words, "constants", constant->name);
    Names clauses = text_split(words->job, constant->meaning, ';');
    for (int i = 0; i < clauses.count; i++)
        clauses.at[i] = words_decimals(words, words_term(words, clauses.at[i]));
    return words_list(words, clauses);
}

const char *constant_description(const Words *words, const Constant *constant)
{
    const char *series = constant->series
                             ? constant_series(words, constant)
                             : rich_plain(words->job, constant_symbol(words->job, constant)),
               *meaning = constant_meaning(words, constant);
    return text_format(words->job, "%s%s%s", series, *series && *meaning ? ", " : "", meaning);
}

const char *constant_provenance(const Words *words, const Constant *constant)
{
    if (!constant->changed && !constant->derived)
        return words_for(words, "provenance", or_else(constant->provenance, "supplied"));
    if (isnan(constant->original))
        return constant->changed ? SAY(words, "provenance.given")
                                 : SAY(words, "provenance.recomputed");
    const char *value = words_decimals(words, constant_figures(words->job, constant->original));
    return constant->changed ? SAY(words, "provenance.changed_from", "value", value)
                             : SAY(words, "provenance.recomputed_from", "value", value);
}
