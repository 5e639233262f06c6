#include "base/names.h"
#include "base/templates.h"
#include "cli/invocation.h"

static bool run(Invocation *call)
{
    static const struct {
        const char *flag, *folder, *what;
    } SOURCES[] = {{"", "books", "book"},
                   {"style", "styles", "style"},
                   {"latex", "latex", "template"},
                   {"language", "words", "language"}};
    Job *job = call->job;
    const char *name = call->words.count ? call->words.at[0] : "";
    int chosen = 0;
    if (call->words.count + call->flags.entries.count != 1)
        return FAIL(job, NOWHERE,
                    "name one thing to copy: a book (%s), or --style STYLE, --language CODE or "
                    "--latex TEMPLATE",
                    text_join(job, template_names(job, "books"), ", "));
    for (int i = 1; i < COUNT(SOURCES); i++) {
        const Entry *entry = section_entry(&call->flags, SOURCES[i].flag);
        chosen = entry ? i : chosen;
        name = entry ? entry->value : name;
    }
    const Template *file = template_find(SOURCES[chosen].folder, name);
    if (!file)
        return FAIL_UNKNOWN(job, NOWHERE, SOURCES[chosen].what, name,
                            template_names(job, SOURCES[chosen].folder));
    return outputs_write_editable(call->outputs, call->output, (const char *)file->text);
}

const Command INIT_COMMAND = {
    "init",
    "copy a built-in book, style, language or LaTeX template, to start your own",
    "BOOK | --style STYLE | --language CODE | --latex TEMPLATE [-o FILE]",
    "output, style, language, latex",
    0,
    1,
    "  steamtab init exam -o course.ini\n"
    "  steamtab init --style modern -o house.ini\n"
    "  steamtab init --latex preamble -o preamble.tex\n",
    "\n  -o FILE            standard output by default\n"
    "  --style STYLE      one of {styles}\n"
    "  --language CODE    one of {languages}\n"
    "  --latex TEMPLATE   one of {templates}\n",
    .run = run};
