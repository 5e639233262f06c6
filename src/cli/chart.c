#include "charts/charts.h"
#include "cli/invocation.h"

static bool run(Invocation *call)
{
    Book book;
    const char *format;
    return invocation_format(call, "", FOR_CHARTS, "pdf", &format) &&
           invocation_lone_book(call, "chart", &book) &&
           edition_write_file(edition_of(call->job, &book), call->outputs, format_find(format),
                              call->output);
}

const Command CHART_COMMAND = {
    "chart",
    "draw a diagram of states, or of the deviations of models",
    "{choices} -o FILE",
    "output, format, title, number, {chart keys}, " MODEL_FLAGS ", " PAGE_FLAGS,
    1,
    1,
    "  steamtab chart mollier --units si-bar -o mollier.pdf\n"
    "  steamtab chart ts --model goodenough -o ts.pdf\n"
    "  steamtab chart deviation --column h_fg --models peabody,goodenough -o latent.pdf\n",
    "'steamtab list charts' says what each shows.\n\n"
    "  -o FILE            in one of the formats {chart formats}\n"
    "  --title, --number TEXT\n"
    "  --column ID, --models LIST, --t \"FROM, TO\"\n"
    "                     for deviation: a column, and the models to compare\n"
    "  --p PRESSURE       and an isobar, in place of the saturation line\n"
    "  --column ID, --p GRID   for property: the column and its isobars\n"
    "  --s, --h, --t, --p, --v \"FROM, TO\"\n"
    "                     narrow a diagram along either of its axes\n"
    "  --point \"p=10 bar, t=300 C\"   a state to mark on it\n"
    "  --isobars, --isotherms GRID   its lines, if not the usual ones\n" MODEL_HELP PAGE_HELP,
    .run = run,
    chart_names};
