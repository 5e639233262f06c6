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
    Passage *grid = terms ? prose_grid(prose, "lll", SAY(words, "account.term_heads"))
                          : prose_grid(prose, "ll", SAY(words, "account.series_heads"));
    grid->most_lengths = count < 6 ? count / 2 : 3;
    grid->length_width = terms ? 225 : 160;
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

static void write_constants(Prose *prose, const Source *source)
{
    const Constant *all = source->model->constants.at, *end = all + source->model->constants.count;
    prose_grid(prose, "llll", SAY(prose->words, "account.heads"));
    for (const Constant *constant = all; constant < end; constant++)
        if (source_lists(source, constant) && (!constant->series || constant->changed))
            write_constant(prose, constant);
    for (const Constant *first = all, *next; first < end; first = next) {
        for (next = first + 1; next < end && first->series && next->series &&
                               strcmp(first->series, next->series) == 0;)
            next++;
        if (first->series && source->topics[first->topic])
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

/* The method that all other vapors share stands before the first of their names. */
static void write_methods(Prose *prose, const Source *source, Names *told)
{
    const Model *model = source->model;
    const char *const methods[] = {
        [TOPIC_STEAM] = model->method, [TOPIC_TRANSPORT] = "transport", [TOPIC_ICE] = "ice"};
    for (int topic = 0; topic < COUNT(methods); topic++) {
        if (topic == model->traits.other_substance)
            prose_add(prose, SUBHEADING,
                      text_capitalised(prose->job, model_title(prose->words, model)));
        if (source->topics[topic] && names_find(*told, methods[topic]) < 0) {
            prose_add_method(prose, methods[topic]);
            PUSH(prose->job, *told, methods[topic]);
        }
    }
}

static void write_account(Prose *prose, const Source *source, Names *told)
{
    const Words *words = prose->words;
    const Model *model = source->model;
    write_methods(prose, source, told);
    joins_write(prose, model);
    prose_add(prose, PARAGRAPH,
              text_format(prose->job, "%s %s", range_sentence(words, model),
                          changes_text(words, model) ? SAY(words, "account.changed_constants")
                                                     : SAY(words, "account.constants")));
    write_constants(prose, source);
}

void accounts_write(Prose *prose, Sources sources)
{
    Names told = {0};
    PROSE_SAY(prose, CHAPTER, "book.method");
    prose_add_method(prose, "opening");
    for (int i = 0; i < sources.count; i++)
        if (!sources.at[i].rival)
            write_account(prose, &sources.at[i], &told);
    for (int i = 0, rivals = 0; i < sources.count; i++) {
        if (sources.at[i].rival && !rivals++)
            PROSE_SAY(prose, CHAPTER, "book.rivals");
        if (sources.at[i].rival)
            write_account(prose, &sources.at[i], &told);
    }
}
