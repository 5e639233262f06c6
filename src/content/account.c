#include "content/account.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/rich.h"
#include "content/notes.h"

#include "content/joins.h"
#include "content/terms.h"
#include <stdlib.h>
#include <string.h>

static const char *constant_text(const Words *words, const Constant *constant)
{
    Job *job = words->job;
    bool as_written = constant->text && !constant->changed && !constant->derived;
    const char *figures = as_written ? constant->text : constant_figures(job, *constant->value);
    const char *exponent = strchr(figures, 'e');
    if (exponent)
        figures = text_format(
            job, "%.*s×10%s", (int)(exponent - figures), figures,
            rich_span(job, RICH_SUPER, text_format(job, "%ld", strtol(exponent + 1, NULL, 10))));
    return words_figure(words, figures);
}

/* The exponents that go with a coefficient. */
static const char *term_text(const Words *words, const Constant *constant)
{
    Job *job = words->job;
    if (!*constant->meaning)
        return constant_meaning(words, constant);
    Names exponents = text_split(job, text_replace(job, constant->meaning, " = ", "="), ',');
    for (int i = 0; i < exponents.count; i++)
        exponents.at[i] = rich_span(job, RICH_MATH, words_figure(words, exponents.at[i]));
    return text_join(job, exponents, words->decimal_comma ? "; " : ", ");
}

/* A long sum is set in two or three lengths, each running down the page. */
static void write_series(Prose *prose, const Constant *first, int count)
{
    Job *job = prose->job;
    const Words *words = prose->words;
    bool terms = *first[count - 1].meaning;
    PROSE_SAY(prose, PARAGRAPH, "account.series", "series", constant_series(words, first));
    Passage *grid = terms ? prose_grid(prose, "lld", SAY(words, "account.term_heads"))
                          : prose_grid(prose, "ld", SAY(words, "account.series_heads"));
    grid->title = constant_series(words, first);
    grid->most_lengths = count < 6 ? count / 2 : 3;
    grid->length_width = terms ? 225 : 160;
    /* Terms of many exponents need the whole width. */
    if (strlen(first->meaning) > 36)
        grid->most_lengths = 1;
    for (const Constant *constant = first; constant < first + count; constant++) {
        const char *value = constant_text(words, constant);
        prose_cell(prose, constant_symbol(job, constant));
        if (terms)
            prose_cell(prose, term_text(words, constant));
        prose_cell(prose,
                   constant->changed ? SAY(words, "account.changed", "value", value) : value);
    }
}

static void write_constant(Prose *prose, const Constant *constant)
{
    const Words *words = prose->words;
    const char *meaning = (constant->series ? constant_series : constant_meaning)(words, constant);
    prose_cell(prose, constant_symbol(prose->job, constant));
    prose_cell(prose, text_format(prose->job, "%s%s%s", constant_text(words, constant),
                                  *constant->unit ? " " : "", constant->unit));
    prose_cell(prose, meaning);
    prose_cell(prose, text_replace(prose->job, constant_provenance(words, constant), "-", "−"));
}

/* Those of one topic. A changed one of a topic that the book does not need goes with the first. */
static bool is_listed_under(const Source *source, const Constant *constant, Topic topic)
{
    Topic own = source->topics[constant->topic] ? constant->topic : TOPIC_STEAM;
    return own == topic && source_lists(source, constant) &&
           (!constant->series || constant->changed);
}

static void write_constants(Prose *prose, const Source *source, Topic topic, const char *title)
{
    const Constant *all = source->model->constants.at, *end = all + source->model->constants.count;
    bool begun = false;
    for (const Constant *constant = all; constant < end; constant++) {
        if (!is_listed_under(source, constant, topic))
            continue;
        if (!begun)
            prose_grid(prose, "ldll", SAY(prose->words, "account.heads"))->title = title;
        begun = true;
        write_constant(prose, constant);
    }
    for (const Constant *first = all, *next; first < end; first = next) {
        for (next = first + 1; next < end && first->series && next->series &&
                               strcmp(first->series, next->series) == 0;)
            next++;
        if (first->series && first->topic == topic)
            write_series(prose, first, (int)(next - first));
    }
}

static const char *amount(const Words *words, const Model *model, Quantity quantity, double inner)
{
    Unit unit = unit_of(model->units, quantity);
    return words_figure(words, quantity_text(words->job, &unit, inner));
}

const char *range_sentence(const Words *words, const Model *model)
{
    const char *coldest = amount(words, model, Q_TEMPERATURE, model->line.low);
    const char *hottest = amount(words, model, Q_TEMPERATURE, model->line.high);
    if (!model->formulation->states)
        return SAY(words, "account.line", "coldest", coldest, "hottest", hottest);
    double p = model->pressures.high, t = model->formulation->temperatures(model, p).high;
    return SAY(words, "account.line_and_states", "coldest", coldest, "hottest", hottest, "pressure",
               amount(words, model, Q_PRESSURE, p), "temperature",
               amount(words, model, Q_TEMPERATURE, t));
}

/* The symbols that neither its text nor its list of constants explains. Each line of the file in
 * templates/symbols is some symbols, a bar, and their meaning. */
static const char *symbols_sentence(const Words *words, const char *method)
{
    Job *job = words->job;
    Names lines = text_split(job, (const char *)template_find("symbols", method)->text, '\n'),
          entries = {0};
    for (int i = 0; i < lines.count; i++) {
        Names parts = text_split(job, lines.at[i], '|');
        PUSH(job, entries,
             SAY(words, "heads.legend_entry", "symbol", rich_of(job, parts.at[0]), "name",
                 words_term(words, parts.at[1])));
    }
    return SAY(words, "account.symbols", "entries", words_list(words, entries));
}

typedef struct {
    Prose *prose;
    References *references;
    Names told; /* the methods that the book has given already */
} Accounts;

static void write_method(Accounts *accounts, const char *method)
{
    Prose *prose = accounts->prose;
    if (names_find(accounts->told, method) >= 0)
        return;
    PUSH(prose->job, accounts->told, method);
    prose_add_method(prose, method);
    const char *cited = references_cite(prose->job, accounts->references, method);
    prose_add(prose, PARAGRAPH,
              text_format(prose->job, "%s %s", symbols_sentence(prose->words, method),
                          SAY(prose->words, "account.sources", "numbers", cited)));
}

static const char *constants_sentence(const Words *words, const Model *model)
{
    return changes_text(words, model) ? SAY(words, "account.changed_constants")
                                      : SAY(words, "account.constants");
}

/* Transport and ice each have an account of their own, since they have their own symbols. */
static void write_topic(Accounts *accounts, const Source *source, Topic topic, const char *method,
                        const char *title)
{
    Prose *prose = accounts->prose;
    if (!source->topics[topic])
        return;
    prose_add(prose, SUBHEADING, title);
    write_method(accounts, method);
    prose_add(prose, PARAGRAPH, constants_sentence(prose->words, source->model));
    write_constants(prose, source, topic, title);
}

static void write_account(Accounts *accounts, const Source *source)
{
    Prose *prose = accounts->prose;
    const Words *words = prose->words;
    const Model *model = source->model;
    const char *title = text_capitalised(prose->job, model_title(words, model));
    /* The method that other vapors share stands before the first of their names. */
    if (model->traits.other_substance)
        write_method(accounts, model->method);
    prose_add(prose, SUBHEADING, title);
    write_method(accounts, model->method);
    joins_write(prose, model);
    Names sentences = {0};
    PUSH(prose->job, sentences, range_sentence(words, model));
    const char *cited = same_name(model->name, model->method)
                            ? ""
                            : references_cite(prose->job, accounts->references, model->name);
    if (*cited && model->traits.other_substance)
        PUSH(prose->job, sentences, SAY(words, "account.sources", "numbers", cited));
    if (model->formulation->take_datum)
        PUSH(prose->job, sentences, words_for(words, "datums", model->datum));
    PUSH(prose->job, sentences, constants_sentence(words, model));
    prose_add(prose, PARAGRAPH, text_join(prose->job, sentences, " "));
    write_constants(prose, source, TOPIC_STEAM, title);
    write_topic(accounts, source, TOPIC_TRANSPORT, "transport", SAY(words, "account.transport"));
    write_topic(accounts, source, TOPIC_ICE, "ice", SAY(words, "account.ice"));
    write_topic(accounts, source, TOPIC_DIELECTRIC, "dielectric", SAY(words, "account.dielectric"));
}

void accounts_write(Prose *prose, Sources sources, References *references)
{
    Accounts accounts = {prose, references, {0}};
    PROSE_SAY(prose, CHAPTER, "book.method");
    prose_add_method(prose, "opening");
    for (int i = 0; i < sources.count; i++)
        if (!sources.at[i].rival)
            write_account(&accounts, &sources.at[i]);
    for (int i = 0, rivals = 0; i < sources.count; i++) {
        if (sources.at[i].rival && !rivals++)
            PROSE_SAY(prose, CHAPTER, "book.rivals");
        if (sources.at[i].rival)
            write_account(&accounts, &sources.at[i]);
    }
}
