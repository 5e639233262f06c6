#include "api/books.h"
#include "cli/invocation.h"
#include "emit/folder.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Book book;
    return book_open(job, call->words.at[0], &call->flags, &call->sets, &book) &&
           edition_write_folder(edition_of(job, &book), call->outputs, call->format,
                                or_else(call->output, "output"));
}

const Command BOOK_COMMAND = {
    "book",
    "print a handbook",
    "BOOK [-o DIR] [-f FORMATS]",
    "output, format, digits, decimals, figures, layout, matter, logo, " MODEL_FLAGS ", " PAGE_FLAGS,
    1,
    1,
    "  steamtab book modern-si\n"
    "  steamtab book pocket --units us --paper letter -f pdf\n"
    "  steamtab book goodenough --set J=778.17 -o revised\n",
    "BOOK is a built-in name ('steamtab list books') or a book file ('steamtab init').\n"
    "Writes DIR/NAME.pdf, DIR/NAME.tex and DIR/NAME-ID.csv for each table.\n"
    "A flag takes the place of the same key in [book].\n\n"
    "  -o DIR             the folder; output by default\n"
    "  -f FORMATS         any of {formats}; {usual formats} by default\n"
    "  --digits N         significant figures, or full\n" PRECISION_HELP
    "  --layout matrix    two-way tables in CSV and XLSX as grids, one for each property\n"
    "  --logo FILE        a PNG or JPEG, for the title page or the masthead\n"
    "  --matter LIST      of title, contents, introduction, conversions, colophon; or "
    "none\n" MODEL_HELP PAGE_HELP,
    .run = run};
