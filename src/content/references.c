#include "content/references.h"

#include "base/names.h"
#include "base/rich.h"
#include "content/terms.h"

static bool is_for(Job *job, const Section *work, const char *method)
{
    return names_find(text_split(job, section_entry(work, "for")->value, ','), method) >= 0;
}

static void take(Job *job, References *references, const Section *work)
{
    for (int i = 0; i < references->cited.count; i++)
        if (references->cited.at[i] == work)
            return;
    PUSH(job, references->cited, work);
}

const char *references_cite(Job *job, References *references, const char *method)
{
    Names numbers = {0};
    if (!references->all.count)
        (void)inifile_built_in(job, template_find("references", "works"), &references->all);
    for (const Section *work = references->all.at;
         work < references->all.at + references->all.count; work++)
        if (is_for(job, work, method))
            take(job, references, work);
    for (int i = 0; i < references->cited.count; i++)
        if (is_for(job, references->cited.at[i], method))
            PUSH(job, numbers, text_format(job, "%d", i + 1));
    return numbers.count ? text_format(job, "[%s]", text_join(job, numbers, ", ")) : "";
}

/* No line breaks inside a span, so each word of a title gets a span of its own. */
static const char *breakable(Job *job, const char *rich)
{
    Buffer words = {.job = job};
    bool italic = false;
    for (; *rich; rich++) {
        italic = *rich == RICH_ITALIC || (italic && *rich != RICH_END);
        if (italic && *rich == ' ')
            buffer_format(&words, "%c %c", RICH_END, RICH_ITALIC);
        else
            buffer_char(&words, *rich);
    }
    return buffer_text(&words);
}

void references_write(Prose *prose, const References *references)
{
    const Words *words = prose->words;
    if (!references->cited.count)
        return;
    PROSE_SAY(prose, CHAPTER, "references.title");
    for (int i = 0; i < references->cited.count; i++) {
        const Section *work = references->cited.at[i];
        const char *citation = "";
        (void)phrase_compile(prose->job, section_entry(work, "citation"), &citation);
        prose_add(prose, PARAGRAPH,
                  text_format(prose->job, "[%d]\u00A0 %s %s", i + 1,
                              breakable(prose->job, citation),
                              words_for(words, "seen", section_entry(work, "seen")->value)));
    }
}
