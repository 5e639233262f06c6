#include "cli/invocation.h"

#include "engine/kinds.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book;
    bool fragment = false;
    const char *name;
    if (!entry_flag(job, section_entry(&call->flags, "fragment"), &fragment) ||
        !invocation_format(call, "", FOR_TABLES, fragment ? "tex" : "text", &name))
        return false;
    if (fragment && !format_find(name)->fragments)
        return FAIL(job, ((Place){"--fragment", 0}), "a fragment is LaTeX; write it with -f tex");
    if (!invocation_lone_book(call, "table", &book))
        return false;
    Edition edition = edition_of(job, &book);
    edition.fragment = fragment;
    return edition_write_file(edition, call->outputs, format_find(name), call->output);
}

const Command TABLE_COMMAND = {
    "table",
    "print one table",
    "KIND [KEY FLAGS] [-o FILE] [-f FORMAT]",
    "output, format, fragment, kind, title, number, {table keys}, appendix, " MODEL_FLAGS
    ", " PAGE_FLAGS,
    0,
    1,
    "  steamtab table saturated --t \"triple, 25:350:25, critical\"\n"
    "  steamtab table saturated --p \"0:150:10 psig\" --units us --columns p,t,h_f,h_g -o "
    "boiler.csv\n"
    "  steamtab table superheated --p \"1, 10, 100 bar\" --t 100:800:auto --tolerance 0.1% -o "
    "steam.pdf\n",
    "Each key of a [table] section is a flag here. 'steamtab list kinds' describes each KIND:\n"
    "{choices}\n\n"
    "  --{grid flags} GRID\n"
    "                     values and start:stop:step ranges, then a unit: \"1, 2, 5:50:5 bar\"\n"
    "  --tolerance E      for a step of auto: the greatest error of linear interpolation\n"
    "  --columns LIST     ids, each with an optional unit: \"p[psig], t, h_g\"\n"
    "  --digits N         significant figures, or full\n" PRECISION_HELP
    "  --layout matrix    in CSV and XLSX, a two-way table as a grid of one property\n"
    "  --title, --number, --note TEXT\n"
    "  -o FILE            the format follows its extension; text on standard output by default\n"
    "  -f FORMAT          one of {formats}\n"
    "  --fragment         one LaTeX longtable, to \\input into your own document\n" MODEL_HELP
        PAGE_HELP,
    .run = run,
    kind_names};
