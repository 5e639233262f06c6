#include "analysis/proof_report.h"
#include "base/names.h"
#include "cli/invocation.h"
#include "emit/prose_text.h"
#include "system/files.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {0};
    Conditions conditions;
    InputRequest request;
    Stream stream;
    Proof *proof = NEW(job, Proof, 1);
    const char *format;
    bool chosen = section_entry(&call->flags, "model") ||
                  section_entry(&call->flags, "constants") || call->sets.entries.count;
    if (!invocation_format(call, "text, csv", FOR_REPORTS, "text", &format) ||
        !invocation_conditions(call, false, &book.settings, &conditions) ||
        !invocation_design(call, conditions.model, &book) ||
        !input_request_parse(job, &call->flags, &conditions, FOR_A_PROOF, &request) ||
        !input_open(job, call->words.at[0], &stream) ||
        !proof_make(job, stream, &request, chosen, proof))
        return false;
    call->differs = proof_finds_fault(proof);
    book.decimal_comma = !same_name(format, "csv") && proof->printed.input.decimals.mark == ',';
    Edition edition = edition_of(job, &book);
    Prose report = prose_new(edition.words);
    if (same_name(format, "csv")) {
        proof_note_beside_csv(edition.words->english, proof);
        return outputs_write_text(call->outputs, call->output,
                                  proof_as_csv(edition.words->english, proof));
    }
    bool as_text = same_name(format, "text");
    if (!as_text)
        PROSE_SAY(&report, CHAPTER, "proof.findings");
    proof_report(proof, &report);
    if (as_text)
        return outputs_write_text(call->outputs, call->output, prose_as_text(&report));
    Sheet sheet;
    proof_pages(edition.words, proof, conditions, &book, &sheet);
    edition.extras = (Extras){&sheet, &report, SAY(edition.words, "proof.note"), NULL};
    return edition_write_file(edition, call->outputs, format_find(format), call->output);
}

const Command PROOF_COMMAND = {
    "proof",
    "name the formulation of a printed table, and find its slips",
    "FILE [--model MODEL] [--given LIST] [-o FILE] [-f FORMAT]",
    "output, format, given, sheet, style, paper, language, " MODEL_FLAGS,
    1,
    1,
    "  steamtab proof table-a4.csv\n"
    "  steamtab proof table-a6.csv --model keenan1969 -o marked.pdf\n",
    "FILE is CSV, XLSX or text aligned with spaces, under headings such as 't [degC]', 'h_f "
    "[kJ/kg]'\n"
    "or 'Entropy, vapor'. Isobars may stand side by side, under headings such as 'p = 1 MPa'.\n"
    "Every model is tried, unless one is named. The exit status is 1 if a cell or a column is\n"
    "suspect, or no model fits.\n\n"
    "  --given LIST       the table's arguments, as in \"p, s\"; or \"p=10 bar\" for one "
    "isobar\n" SHEET_HELP "  -o FILE\n"
    "  -f FORMAT          text, csv, or {report formats} with the suspects marked\n"
    "  --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
