#include "content/prose.h"

#include "base/rich.h"
#include "base/templates.h"
#include "base/text.h"

#include <string.h>

Prose prose_new(const Words *words)
{
    return (Prose){.job = words->job, .words = words};
}

void prose_add(Prose *prose, PassageKind kind, const char *rich)
{
    PUSH(prose->job, prose->passages, ((Passage){.kind = kind, .text = rich}));
}

void prose_cell(Prose *prose, const char *rich)
{
    PUSH(prose->job, prose->passages.at[prose->passages.count - 1].cells, rich);
}

Passage *prose_grid(Prose *prose, const char *alignments, const char *heads)
{
    PUSH(prose->job, prose->passages,
         ((Passage){.kind = GRID, .text = alignments, .columns = (int)strlen(alignments)}));
    for (const char *column = alignments; *column; column++) {
        size_t length = strcspn(heads, "|");
        prose_cell(prose, text_trimmed(prose->job, heads, length));
        heads += length + (heads[length] == '|');
    }
    return &prose->passages.at[prose->passages.count - 1];
}

void prose_add_method(Prose *prose, const char *name)
{
    Job *job = prose->job;
    MethodParts parts = method_parts(job, template_find("methods", name));
    for (const MethodPart *part = parts.at; part < parts.at + parts.count; part++) {
        const char *bar = strchr(part->text, '|'),
                   *own = words_paragraph(prose->words, name, part->number);
        bool equation = part->kind == METHOD_EQUATION;
        const char *source =
            equation
                ? text_format(job, "$%s$", text_trimmed(job, part->text, strcspn(part->text, "|")))
                : part->text;
        prose_add(prose,
                  equation                       ? EQUATION
                  : part->kind == METHOD_HEADING ? SUBHEADING
                                                 : PARAGRAPH,
                  words_decimals(prose->words, own ? own : rich_of(job, source)));
        prose->passages.at[prose->passages.count - 1].tag =
            equation && bar ? skip_blanks(bar + 1) : NULL;
    }
}
