#include "analysis/errata.h"

#include "api/books.h"
#include "base/names.h"
#include "cli/invocation.h"
#include "emit/prose_text.h"

static bool write_cells(Invocation *call, const Diff *diff)
{
    Sink *sink;
    if (!outputs_open(call->outputs, call->output, &sink))
        return false;
    diff_write_cells(diff, sink);
    for (int i = 0; i < diff->left_out.count; i++)
        PUSH(call->job, call->job->notes, diff->left_out.at[i]);
    return sink_close(call->job, sink) && outputs_commit(call->outputs);
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Section unchanged = {0};
    for (int i = 0; i < call->flags.entries.count; i++)
        if (!same_name(call->flags.entries.at[i].key, "model") &&
            !same_name(call->flags.entries.at[i].key, "constants"))
            section_set(job, &unchanged, call->flags.entries.at[i]);
    Book book, errata;
    Diff diff;
    const char *format;
    if (!invocation_format(call, "text, csv", FOR_REPORTS, "text", &format) ||
        !book_open(job, call->words.at[0], &unchanged, NULL, &book))
        return false;
    /* Its text and CSV are of ids and messages, and those are English. */
    if (!format_find(format)->paged)
        book.language = (Language){0};
    if (!diff_compute(job, &book, &call->flags, &call->sets, &diff))
        return false;
    call->differs = diff.changed > 0;
    if (same_name(format, "csv"))
        return write_cells(call, &diff);
    if (same_name(format, "text"))
        return outputs_write_text(call->outputs, call->output, prose_as_text(&diff.summary));
    Edition edition = edition_of(job, &book);
    edition.book = &errata;
    return errata_make(&diff, &errata, &edition.extras) &&
           edition_write_file(edition, call->outputs, format_find(format), call->output);
}

const Command DIFF_COMMAND = {
    "diff",
    "which printed cells would change",
    "BOOK [--constants FILE] [--set NAME=VALUE] [--model MODEL]",
    "output, format, digits, " MODEL_FLAGS ", " PAGE_FLAGS,
    1,
    1,
    "  steamtab diff goodenough --set J=778.17\n"
    "  steamtab diff peabody --set g_45=9.80665 -f csv\n"
    "  steamtab diff goodenough --model if97 -o errata.pdf\n",
    "Compares the book as it stands with the book under --constants, --set and --model. Every "
    "other\n"
    "flag applies to both. Exits with 1 if any cell changes.\n\n"
    "  -f FORMAT          text, a summary by column; csv, every changed cell; {report formats}, "
    "the new\n"
    "                     tables with the changed figures marked\n"
    "  -o FILE            the format follows its extension\n"
    "  --digits N         significant figures, or full\n" MODEL_HELP PAGE_HELP,
    .run = run};
