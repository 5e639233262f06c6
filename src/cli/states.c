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
    log_describe(log, &book);
    if (!edition_write_log(edition_of(job, &book), call->outputs, format_find(format), log,
                           call->output))
        return false;
    call->differs = log->failures.count > 0;
    log_note_rows(log);
    return true;
}

const Command STATES_COMMAND = {
    "states",
    "add properties to every row of a log",
    "FILE [--sheet NAME] [--given LIST] [--columns LIST] [-o FILE] [-f FORMAT]",
    "output, format, sheet, given, columns, digits, decimals, figures, title, style, paper, "
    "language, " MODEL_FLAGS,
    1,
    1,
    "  steamtab states log.csv --columns h,rho -o log-h.csv\n"
    "  steamtab states log.csv --given \"p=PI-101 [bar g], t=TI-102 [degC]\" -o log.xlsx\n"
    "  steamtab states log.csv --given \"p, x=1\" --columns \"t[degF], h\"\n"
    "  steamtab states log.xlsx --given \"inlet: p=#2, t=#3\" --given \"outlet: p=#4, t=#5\"\n",
    "Two columns fix the state of each row; they are found by their headings, such as\n"
    "'Pressure [bar g]' or 't/°C'. FILE is CSV or XLSX, or - for standard input. The rows come\n"
    "back as they were, with the new columns and a note. The exit status is 1 if some row has no\n"
    "state.\n\n" SHEET_HELP "  --given LIST       two of {properties},\n"
    "                     each alone, or =HEADING [UNIT], =#COLUMN [UNIT], or =VALUE for every "
    "row;\n"
    "                     repeat it for several points, each after its NAME and a colon;\n"
    "                     barometer=HEADING takes each row's barometer from a column\n"
    "  --columns LIST     ids, each with an optional unit: \"h[Btu/lb], rho\"\n"
    "  --digits N         significant figures, or full\n" PRECISION_HELP
    "  -o FILE            the format follows its extension; CSV on standard output by default\n"
    "  -f FORMAT          one of {log formats}\n"
    "  --title TEXT, --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
