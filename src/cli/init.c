#include "base/names.h"
#include "base/templates.h"
#include "cli/invocation.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    const Entry *style = section_entry(&call->flags, "style"),
                *latex = section_entry(&call->flags, "latex");
    if (call->words.count + (style != NULL) + (latex != NULL) != 1)
        return FAIL(job, NOWHERE,
                    "name one thing to copy: a book (%s), or --style STYLE, or --latex TEMPLATE",
                    text_join(job, template_names(job, "books"), ", "));
    const char *folder = style   ? "styles"
                         : latex ? "latex"
                                 : "books",
               *name = style   ? style->value
                       : latex ? latex->value
                               : call->words.at[0];
    const Template *file = template_find(folder, name);
    if (!file)
        return FAIL_UNKNOWN(job, NOWHERE,
                            style   ? "style"
                            : latex ? "template"
                                    : "book",
                            name, template_names(job, folder));
    return outputs_write_text(call->outputs, call->output, (const char *)file->text);
}

const Command INIT_COMMAND = {"init",
                              "copy a built-in book, style or LaTeX template, to start your own",
                              "BOOK | --style STYLE | --latex TEMPLATE [-o FILE]",
                              "output, style, latex",
                              0,
                              1,
                              "  steamtab init exam -o course.ini\n"
                              "  steamtab init --style modern -o house.ini\n"
                              "  steamtab init --latex preamble -o preamble.tex\n",
                              "\n  -o FILE            standard output by default\n"
                              "  --style STYLE      one of {styles}\n"
                              "  --latex TEMPLATE   one of {templates}\n",
                              .run = run};
