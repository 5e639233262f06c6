#include "content/words.h"

#include "base/rich.h"

#include <string.h>

const Words *words_open(Job *job, bool decimal_comma)
{
    Words *words = NEW(job, Words, 1);
    *words = (Words){.job = job, .decimal_comma = decimal_comma};
    (void)inifile_built_in(job, template_find("words", "en"), &words->sections);
    return words;
}

bool words_have(const Words *words, const char *section, const char *key)
{
    return section_entry(inifile_section(words->sections, section), key);
}

const char *words_for(const Words *words, const char *section, const char *key)
{
    Job *job = words->job;
    const Entry *entry = section_entry(inifile_section(words->sections, section), key);
    if (!entry) {
        FAIL_SYSTEM(job, NOWHERE, "the catalogue of words lacks %s under [%s]; add it", key,
                    section);
        return "";
    }
    char *phrase = text_replace(job, rich_of(job, entry->text), "~", "\u00A0");
    bool italic = false;
    for (char *star = phrase; (star = strchr(star, '*'));)
        *star = (italic = !italic) ? RICH_ITALIC : RICH_END;
    return phrase;
}

const char *words_say(const Words *words, const char *const *name_and_places)
{
    const char *name = *name_and_places, *dot = strchr(name, '.');
    return text_fill(words->job,
                     words_for(words, text_copy(words->job, name, (size_t)(dot - name)), dot + 1),
                     name_and_places + 1);
}

const char *phrase_part(const Words *words, const char *phrase, int index)
{
    Names parts = text_split(words->job, phrase, '|');
    return index < parts.count ? parts.at[index] : "";
}

const char *words_figure(const Words *words, const char *figure)
{
    return text_replace(words->job, text_replace(words->job, figure, "-", "−"), ".",
                        words->decimal_comma ? "," : ".");
}

const char *words_quantity(const Words *words, const char *figure, const char *label)
{
    return text_format(words->job, "%s%s%s", words_figure(words, figure), *label ? " " : "", label);
}
