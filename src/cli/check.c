#include "analysis/accuracy.h"

#include "analysis/consistency.h"
#include "base/names.h"
#include "charts/deviation.h"
#include "cli/invocation.h"
#include "content/notes.h"
#include "emit/prose_text.h"
#include "models/sanity.h"

#include "content/terms.h"
#include <math.h>

static void add_curves(const Words *words, Conditions conditions, const Model *standard, Book *book)
{
    static const char *const COMPARED[] = {"p", "h_fg", "v_g", "h_g"};
    const Model *model = conditions.model;
    Range span = {fmax(model->line.low, standard->line.low),
                  fmin(model->line.high, standard->line.high)};
    conditions.model = standard;
    for (int i = 0; i < COUNT(COMPARED) && !model->traits.other_substance; i++) {
        Part part = {.id = COMPARED[i],
                     .title = phrase_part(words, SAY(words, "check.curves"), i),
                     .conditions = conditions,
                     .style = book->style};
        if (deviation_compare(words->job, &part, COMPARED[i], model, span))
            PUSH(words->job, book->parts, part);
    }
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {0};
    Conditions conditions;
    const Model *standard;
    const char *format;
    if (!invocation_format(call, "text", FOR_REPORTS, "text", &format) ||
        !invocation_conditions(call, true, &book.settings, &conditions) ||
        !invocation_design(call, conditions.model, &book))
        return false;
    Edition edition = edition_of(job, &book);
    Prose report = prose_new(edition.words);
    const Model *model = conditions.model;
    if (!model_open_plain(job, NOWHERE,
                          or_else(model->changed ? NULL : model->traits.fitted_to, "if97"),
                          conditions.units, &standard))
        return false;
    const char *changes = changes_text(report.words, model);
    book.title = SAY(report.words, "check.title", "model", model_title(report.words, model));
    prose_add(&report, CHAPTER, book.title);
    if (changes)
        PROSE_SAY(&report, PARAGRAPH, "check.changed", "changes", changes);
    call->differs = !check_consistency(&report, model);
    bool sensible = !model_nonsense(job, model);
    if (sensible)
        check_accuracy(&report, model, standard);
    prose_add(&report, PARAGRAPH,
              call->differs ? SAY(report.words, "check.fails") : SAY(report.words, "check.passes"));
    if (same_name(format, "text"))
        return outputs_write_text(call->outputs, call->output, prose_as_text(&report));
    edition.extras.prose = &report;
    if (sensible)
        add_curves(report.words, conditions, standard, &book);
    return edition_write_file(edition, call->outputs, format_find(format), call->output);
}

const Command CHECK_COMMAND = {
    "check",
    "measure a model's consistency and accuracy",
    "MODEL [-o FILE]",
    "output, format, style, paper, language, " MODEL_FLAGS,
    0,
    1,
    "  steamtab check goodenough\n"
    "  steamtab check peabody -o check.pdf\n",
    "Measures the thermodynamic relations, the steps where formulas join, and the deviation from\n"
    "IF97. Exits with 1 if the model is inconsistent, or its constants make nonsense.\n\n"
    "  -o FILE            a .txt, or a .pdf with deviation curves\n"
    "  -f FORMAT          text, or {report formats}\n"
    "  --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
