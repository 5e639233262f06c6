#include "cli/invocation.h"
#include "emit/calculator_workbook.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book design = {0};
    Conditions conditions;
    Calculator calculator;
    const char *format;
    Sink *sink;
    return invocation_format(call, "xlsx", 0, "xlsx", &format) &&
           invocation_conditions(call, false, &design.settings, &conditions) &&
           invocation_design(call, conditions.model, &design) &&
           calculator_make(&design.settings, &conditions, &calculator) &&
           outputs_open(call->outputs, call->output, &sink) &&
           calculator_write(words_open(job, &design.language, false), &calculator, design.paper,
                            sink) &&
           sink_close(job, sink) && outputs_commit(call->outputs);
}

const Command CALCULATOR_COMMAND = {
    "calculator",
    "a workbook that calculates states, with no macros",
    "-o FILE.xlsx",
    "output, format, columns, digits, decimals, figures, language, paper, " MODEL_FLAGS,
    0,
    0,
    "  steamtab calculator -o steam.xlsx\n"
    "  steamtab calculator --units us --columns \"p[psig]\" -o boiler.xlsx\n",
    "Type two properties in a row of the workbook, and its formulas give the rest, by IF97.\n\n"
    "  --columns LIST     other units for some of its columns: \"p[bar g], t[K]\"\n"
    "  --digits N         significant figures to show, or full\n" PRECISION_HELP LANGUAGE_HELP
    "  --paper SIZE       for printing: {papers}\n" MODEL_HELP,
    .run = run};
