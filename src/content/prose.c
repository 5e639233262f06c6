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

/* An equation of several lines goes on with + or −, and has its number on the last. */
static bool goes_on(MethodParts parts, const MethodPart *part)
{
    const MethodPart *next = part + 1;
    return next < parts.at + parts.count && next->kind == METHOD_EQUATION &&
           (*next->text == '+' || text_starts(next->text, "−"));
}

static void add_equation(Prose *prose, const char *line, bool numbered)
{
    Job *job = prose->job;
    const char *bar = strchr(line, '|'), *tag = bar ? skip_blanks(bar + 1) : NULL;
    const char *source = text_format(job, "$%s$", text_trimmed(job, line, strcspn(line, "|")));
    if (!tag && numbered)
        tag = text_format(job, "(%d)", ++prose->equations);
    prose_add(prose, EQUATION, words_decimals(prose->words, rich_of(job, source)));
    prose->passages.at[prose->passages.count - 1].tag = tag;
}

void prose_add_method(Prose *prose, const char *name)
{
    Job *job = prose->job;
    MethodParts parts = method_parts(job, template_find("methods", name));
    for (const MethodPart *part = parts.at; part < parts.at + parts.count; part++) {
        if (part->kind == METHOD_EQUATION) {
            add_equation(prose, part->text, !goes_on(parts, part));
            continue;
        }
        const char *own = words_paragraph(prose->words, name, part->number);
        prose_add(prose, part->kind == METHOD_HEADING ? SUBHEADING : PARAGRAPH,
                  words_decimals(prose->words, own ? own : rich_of(job, part->text)));
    }
}
