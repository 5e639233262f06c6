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
    const char *text = (const char *)template_find("methods", name)->text;
    Buffer paragraph = {.job = job};
    for (bool more = true; more;) {
        size_t length = strcspn(text, "\n");
        const char *line = text_copy(job, text, length);
        bool runs_on = length && !strchr("=#", *line);
        more = *text;
        text += length + (text[length] == '\n');
        if (runs_on)
            buffer_format(&paragraph, "%s%s", paragraph.length ? " " : "", line);
        if (!runs_on && paragraph.length)
            prose_add(prose, PARAGRAPH, rich_of(job, buffer_text(&paragraph)));
        paragraph.length = runs_on ? paragraph.length : 0;
        if (*line == '#')
            prose_add(prose, SUBHEADING, rich_of(job, skip_blanks(line + 1)));
        if (*line != '=')
            continue;
        const char *bar = strchr(line, '|');
        prose_add(prose, EQUATION,
                  rich_of(job, text_format(job, "$%s$",
                                           text_trimmed(job, line + 1, strcspn(line + 1, "|")))));
        prose->passages.at[prose->passages.count - 1].tag = bar ? skip_blanks(bar + 1) : NULL;
    }
}
