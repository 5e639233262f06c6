#include "base/names.h"
#include "cli/invocation.h"
#include "cli/listing.h"
#include "emit/prose_text.h"
#include "system/files.h"

/* A row for each column: its place, its heading, what it is taken for, and its first cells. */
static bool glance(Invocation *call, const Conditions *conditions, Stream stream)
{
    enum { ROWS_SHOWN = 3 };
    Job *job = call->job;
    InputRequest request;
    InputTable *table = NEW(job, InputTable, 1);
    Names sheets = {0};
    const Record *rows[ROWS_SHOWN] = {0}, *row;
    const char *format;
    if (!invocation_format(call, "text, json", 0, "text", &format) ||
        !input_request_parse(job, &call->flags, conditions, FOR_A_LOG, &request) ||
        !input_table_glance(job, stream, &request, table, &sheets))
        return false;
    for (int i = 0; i < ROWS_SHOWN && (row = records_next(&table->records)); i++)
        rows[i] = record_keep(job, row);
    Listing list = {prose_new(words_open(job, NULL, false)), same_name(format, "json")};
    listing_start(&list, "place | heading | property | unit | first | second | third",
                  "column | heading | read as | in | first rows | | ");
    for (int field = 0; field < table->header.width; field++) {
        const InputColumn *sources = table->match.points->sources, *read = NULL;
        for (int i = 0; i < 2 && !table->match.fault; i++)
            read = sources[i].field == field ? &sources[i] : read;
        LISTING_ADD(&list, text_format(job, "#%d", field + 1), input_table_title(table, field),
                    read ? KNOWNS[read->meaning.what].id : "", read ? read->meaning.unit.id : "",
                    text_on_one_line(job, record_text(rows[0], field)),
                    text_on_one_line(job, record_text(rows[1], field)),
                    text_on_one_line(job, record_text(rows[2], field)));
    }
    return outputs_write_text(call->outputs, call->output,
                              list.json ? listing_as_json(&list) : prose_as_text(&list.prose));
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {0};
    Conditions conditions;
    Stream stream;
    Log *log = NEW(job, Log, 1);
    const char *format;
    bool glances = false;
    if (!entry_flag(job, section_entry(&call->flags, "glance"), &glances))
        return false;
    if (glances)
        return invocation_conditions(call, false, &book.settings, &conditions) &&
               input_open(job, call->words.at[0], &stream) && glance(call, &conditions, stream);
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
    "output, format, sheet, glance, given, columns, digits, decimals, figures, title, style, "
    "paper, "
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
    "  --glance           only show the file's columns, and how they would be read\n"
    "  --columns LIST     ids, each with an optional unit: \"h[Btu/lb], rho\"\n"
    "  --digits N         significant figures, or full\n" PRECISION_HELP
    "  -o FILE            the format follows its extension; CSV on standard output by default\n"
    "  -f FORMAT          one of {log formats}\n"
    "  --title TEXT, --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
