#include "base/names.h"
#include "cli/cli.h"

static bool find_conjecture(void *found, const Row *row)
{
    *(bool *)found = row->conjecture;
    return !row->conjecture;
}

/* CSV has no room for notes, so they go to standard error. */
static void pass_on_notes(Job *job, const Table *table)
{
    const Model *model = table->conditions.model;
    bool conjecture = false;
    if (model->traits.conjecture_above > 0 && !table_has_isobars(table) &&
        !columns_find(table->columns, "basis"))
        (void)sweep(job, table, find_conjecture, &conjecture);
    if (conjecture)
        PUSH(job, job->notes,
             text_format(job, "%s The column 'basis' marks those rows.", CONJECTURE_NOTE));
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book;
    Edition edition = {.job = job, .book = &book};
    const char *format;
    if (!entry_flag(job, section_entry(&call->flags, "fragment"), &edition.fragment) ||
        !invocation_format(call, "text, csv, pdf, tex, xlsx", edition.fragment ? "tex" : "text",
                           &format))
        return false;
    if (edition.fragment && !same_name(format, "tex"))
        return FAIL(job, ((Place){"--fragment", 0}), "a fragment is LaTeX; write it with -f tex");
    if (!invocation_lone_book(call, "table", TABLE_KEYS, &book) ||
        !invocation_write(call, &edition, format))
        return false;
    if (same_name(format, "csv"))
        pass_on_notes(job, book.parts.at[0].table);
    return true;
}

const Command TABLE_COMMAND = {
    "table",
    "print one table",
    "KIND [KEY FLAGS] [-o FILE] [-f FORMAT]",
    "output, format, fragment, kind, title, note, t, p, s, superheat, exhaust, tolerance, columns, "
    "digits, appendix, " MODEL_FLAGS ", " PAGE_FLAGS,
    0,
    1,
    "  steamtab table saturated --t \"triple, 25:350:25, critical\"\n"
    "  steamtab table saturated --p \"0:150:10 psig\" --units us --columns p,t,h_f,h_g -o "
    "boiler.csv\n"
    "  steamtab table superheated --p \"1, 10, 100 bar\" --t 100:800:auto --tolerance 0.1% -o "
    "steam.pdf\n",
    "KIND is saturated, sublimation, superheated, compressed, single-phase, entropy, steam-rate,\n"
    "flash or evaporation ('steamtab list kinds'). Each key of a [table] section is a flag "
    "here.\n\n"
    "  --t, --p, --s, --superheat, --exhaust GRID\n"
    "                     values and start:stop:step ranges, then a unit: \"1, 2, 5:50:5 bar\"\n"
    "  --tolerance E      for a step of auto: the greatest error of linear interpolation\n"
    "  --columns LIST     ids, each with an optional unit: \"p[psig], t, h_g\"\n"
    "  --digits N         significant figures, or full\n"
    "  --title, --note TEXT\n"
    "  -o FILE            the format follows its extension; text on standard output by default\n"
    "  -f FORMAT          text, csv, pdf, tex or xlsx\n"
    "  --fragment         one LaTeX longtable, to \\input into your own document\n" MODEL_HELP
        PAGE_HELP,
    run};
