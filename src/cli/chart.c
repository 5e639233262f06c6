#include "cli/cli.h"

static bool run(Invocation *call)
{
    Book book;
    const char *format;
    return invocation_format(call, "pdf, tex", "pdf", &format) &&
           invocation_lone_book(call, "chart", CHART_KEYS, &book) &&
           invocation_write(call, &(Edition){.job = call->job, .book = &book}, format);
}

const Command CHART_COMMAND = {
    "chart",
    "draw the Mollier or the temperature-entropy diagram",
    "mollier|ts|deviation -o FILE",
    "output, format, title, column, models, t, " MODEL_FLAGS ", " PAGE_FLAGS,
    1,
    1,
    "  steamtab chart mollier --units si-bar -o mollier.pdf\n"
    "  steamtab chart ts --model goodenough -o ts.pdf\n"
    "  steamtab chart deviation --column h_fg --models peabody,goodenough -o latent.pdf\n",
    "\n  -o FILE            a .pdf or a .tex\n"
    "  --title TEXT\n"
    "  --column ID, --models LIST, --t \"FROM, TO\"\n"
    "                     for deviation: a saturated column, and the models to compare\n" MODEL_HELP
        PAGE_HELP,
    run};
