#include "book/language.h"

#include "base/names.h"
#include "base/text.h"
#include "system/files.h"

#include <string.h>

static bool is_tag(const char *tag)
{
    const char *at = tag;
    while (is_letter(*at) || (at > tag && (is_digit(*at) || *at == '-')))
        at++;
    return !*at && at - tag >= 2 && at - tag <= 35;
}

/* A file that translates the methods too is a whole copy. Any phrase that it lacks is newer than
 * it, and is better in its own language than in English. */
static const Template *implied_base(Job *job, Sections file, const Entry *tag)
{
    if (!tag || !inifile_section(file, "method"))
        return NULL;
    return template_find("words", text_copy(job, tag->value, strcspn(tag->value, "-")));
}

bool language_of_file(Job *job, Sections file, Language *language)
{
    const Section *head = inifile_section(file, "language");
    const Entry *base = section_entry(head, "base"), *tag = section_entry(head, "tag");
    *language = (Language){.files = {file}, .own = true};
    if (!section_check_keys(job, head, "base, name, tag"))
        return false;
    if (tag && !is_tag(tag->value))
        return FAIL(job, tag->place,
                    "'%.40s' is not the tag of a language; write one such as pl or de-CH",
                    tag->value);
    if (base && !template_find("words", base->value))
        return FAIL_UNKNOWN(job, base->place, "language", base->value,
                            template_names(job, "words"));
    const Template *under =
        base ? template_find("words", base->value) : implied_base(job, file, tag);
    return !under || inifile_built_in(job, under, &language->files[1]);
}

bool language_load(Job *job, const Entry *entry, Language *language)
{
    Sections file;
    *language = (Language){0};
    if (!entry || same_name(entry->value, "en"))
        return true;
    if (!inifile_load(job, entry->place, "words", "language", entry->value, &file))
        return false;
    language->files[0] = file;
    if (!file.count)
        return FAIL(job, entry->place,
                    "the language file %s is empty; start from 'steamtab init --language en'",
                    entry->value);
    return template_find("words", entry->value) || language_of_file(job, file, language);
}
