#include "analysis/proof.h"

#include "base/names.h"
#include "cli/invocation.h"
#include "emit/prose_text.h"
#include "system/files.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book = {0};
    Conditions conditions;
    Stream stream;
    Proof *proof = NEW(job, Proof, 1);
    const char *format;
    bool chosen = section_entry(&call->flags, "model") ||
                  section_entry(&call->flags, "constants") || call->sets.entries.count;
    if (!invocation_format(call, "text, csv", FOR_REPORTS, "text", &format) ||
        !invocation_conditions(call, false, &book.settings, &conditions) ||
        !invocation_design(call, conditions.model, &book) ||
        !input_open(job, call->words.at[0], &stream) ||
        !printed_read(job, stream, section_entry(&call->flags, "given"), &conditions,
                      &proof->printed) ||
        !models_rank(job, &proof->printed, &conditions, chosen, &proof->ranking))
        return false;
    proof->suspects = suspects_find(job, &proof->printed, &proof->ranking);
    call->differs = proof->suspects.count || !proof->ranking.fits;
    book.decimal_comma = !same_name(format, "csv") && proof->printed.input.decimals.mark == ',';
    Edition edition = edition_of(job, &book);
    Prose report = prose_new(edition.words);
    if (same_name(format, "csv")) {
        if (!proof->ranking.fits)
            job_note(job, NOWHERE,
                     text_format(job, "no model fits; the table is read against the nearest, %s",
                                 proof->ranking.contenders.at[0].model->name));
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
    "FILE.csv [--model MODEL] [--given LIST] [-o FILE] [-f FORMAT]",
    "output, format, given, style, paper, language, " MODEL_FLAGS,
    1,
    1,
    "  steamtab proof table-a4.csv\n"
    "  steamtab proof table-a6.csv --model keenan1969 -o marked.pdf\n",
    "FILE has a row to a state, under headings such as 't [degC]', 'h_f [kJ/kg]' or 'Entropy, "
    "vapor'.\n"
    "Every model is tried, unless one is named. The exit status is 1 if a cell is suspect or no\n"
    "model fits.\n\n"
    "  --given LIST       the table's arguments, if they are not its first columns, as in \"p, "
    "t\"\n"
    "  -o FILE\n"
    "  -f FORMAT          text, csv, or {report formats} with the suspects marked\n"
    "  --style STYLE, --paper SIZE\n" LANGUAGE_HELP MODEL_HELP,
    .run = run};
