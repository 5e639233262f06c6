#include "analysis/check.h"

#include "base/names.h"
#include "cli/cli.h"
#include "models/sanity.h"

static void add_curves(Job *job, const Conditions *conditions, const Model *standard, Book *book)
{
    static const char *const COMPARED[][2] = {{"p", "Saturation Pressure"},
                                              {"h_fg", "Latent Heat"},
                                              {"v_g", "Volume of the Vapor"},
                                              {"h_g", "Enthalpy of the Vapor"}};
    const Model *model = conditions->model;
    for (int i = 0; i < COUNT(COMPARED) && !model->traits.other_substance; i++) {
        Chart *chart = NEW(job, Chart, 1);
        *chart = (Chart){.id = COMPARED[i][0],
                         .title = COMPARED[i][1],
                         .conditions = *conditions,
                         .style = book->style};
        chart->conditions.model = standard;
        if (!chart_compare(job, chart, COMPARED[i][0], model))
            continue;
        chart->span = (Range){
            model->line.low > standard->line.low ? model->line.low : standard->line.low,
            model->line.high < standard->line.high ? model->line.high : standard->line.high};
        PUSH(job, book->parts, ((Part){NULL, chart}));
    }
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {.subtitle = "", .author = "", .edition = ""};
    Prose report = {.job = job};
    Conditions conditions;
    const Model *standard;
    const char *format;
    if (!invocation_format(call, "text, pdf", "text", &format) ||
        !invocation_conditions(call, true, &book.settings, &conditions))
        return false;
    const Model *model = conditions.model;
    /* IF97 itself is measured against the formulation that it was fitted to. */
    if (!model_open_plain(job, NOWHERE,
                          or_else(model->changed ? NULL : model->traits.fitted_to, "if97"),
                          conditions.units, &standard))
        return false;
    book.title = text_format(job, "A Check of %s", model->title);
    prose_add(&report, CHAPTER, book.title);
    if (changes_text(job, model))
        prose_add(&report, PARAGRAPH,
                  text_format(job, "With changed constants: %s.", changes_text(job, model)));
    call->differs = !check_consistency(&report, model);
    bool sensible = !model_nonsense(job, model);
    if (sensible)
        check_accuracy(&report, model, standard);
    prose_add(&report, PARAGRAPH,
              call->differs ? "Result: the model FAILS." : "Result: the model passes.");
    if (same_name(format, "text"))
        return outputs_write_text(call->outputs, call->output, prose_as_text(&report));
    const Entry *paper = section_entry(&call->flags, "paper");
    if (!settings_style(&book.settings, NULL, model, &book.style))
        return false;
    book.paper = book.style->paper;
    if (sensible)
        add_curves(job, &conditions, standard, &book);
    return (!paper || paper_parse(job, paper, &book.paper)) &&
           invocation_write(
               call, &(Edition){.job = job, .book = &book, .extras = {.prose = &report}}, format);
}

const Command CHECK_COMMAND = {
    "check",
    "measure a model's consistency and accuracy",
    "MODEL [-o FILE]",
    "output, format, style, paper, " MODEL_FLAGS,
    0,
    1,
    "  steamtab check goodenough\n"
    "  steamtab check peabody -o check.pdf\n",
    "Measures the thermodynamic relations, the steps where formulas join, and the deviation from\n"
    "IF97. Exits with 1 if the model is inconsistent, or its constants make nonsense.\n\n"
    "  -o FILE            a .txt, or a .pdf with deviation curves\n"
    "  -f FORMAT          text or pdf\n"
    "  --style STYLE, --paper SIZE\n" MODEL_HELP,
    run};
