#include "cli/invocation.h"
#include "system/files.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {0};
    Conditions conditions;
    Stream stream;
    Log *log = NEW(job, Log, 1);
    const char *format;
    if (!invocation_format(call, "", FOR_LOGS, "csv", &format) ||
        !invocation_conditions(call, false, &book.settings, &conditions) ||
        !invocation_design(call, conditions.model, &book) ||
        !input_open(job, call->words.at[0], &stream) ||
        !log_open(&book.settings, &conditions, stream, log))
        return false;
    book.decimal_comma = log->input.decimals.mark == ',';
    log_describe(log, book.style, &book);
    if (!edition_write_log(edition_of(job, &book), call->outputs, format_find(format), log,
                           call->output))
        return false;
    call->differs = log->failures > 0;
    if (log->failures)
        job_note(job, log->first_failure,
                 text_format(job, "this row has no state%s; the column 'note' says why",
                             log->failures > 1 ? text_format(job, ", nor have %zu more of the %zu",
                                                             log->failures - 1, log->rows)
                                               : ""));
    return true;
}

const Command STATES_COMMAND = {
    "states",
    "add properties to every row of a log",
    "FILE.csv [--given LIST] [--columns LIST] [-o FILE] [-f FORMAT]",
    "output, format, given, columns, digits, decimals, figures, title, style, paper, "
    "language, " MODEL_FLAGS,
    1,
    1,
    "  steamtab states log.csv --columns h,rho -o log-h.csv\n"
    "  steamtab states log.csv --given \"p=PI-101 [bar g], t=TI-102 [degC]\" -o log.xlsx\n"
    "  steamtab states log.csv --given \"p, x=1\" --columns \"t[degF], h\"\n",
    "Two columns fix the state of each row; they are found by their headings, such as\n"
    "'Pressure [bar g]' or 't/°C'. FILE may be - for standard input. The rows come back as they\n"
    "were, with the new columns and a note. The exit status is 1 if some row has no state.\n\n"
    "  --given LIST       two of {properties},\n"
    "                     each alone, or =HEADING [UNIT], or =VALUE for every row\n"
    "  --columns LIST     ids, each with an optional unit: \"h[Btu/lb], rho\"\n"
    "  --digits N         significant figures, or full\n" PRECISION_HELP
    "  -o FILE            the format follows its extension; CSV on standard output by default\n"
    "  -f FORMAT          one of {log formats}\n"
    "  --title TEXT, --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
