#include "content/catalogue.h"

#include "base/names.h"
#include "base/rich.h"
#include "base/text.h"

#include <string.h>

/* Phrases that a language file may still have from an earlier release: some that are no longer
 * said, and some of which the last part is not. */
static const char RETIRED[] = "errata.reprinted|errata.before";
static const char SHORTENED[] = "notation.heads";

bool phrase_compile(Job *job, const Entry *entry, const char **rich)
{
    if (!rich_compile(job, entry->place, entry->text, rich))
        return false;
    char *phrase = text_replace(job, *rich, "~", "\u00A0");
    bool italic = false;
    *rich = phrase;
    for (char *at = phrase; *at; at++) {
        if (*at == RICH_MATH)
            at += rich_skip(at + 1) - at - 1;
        else if (*at == '*')
            *at = (italic = !italic) ? RICH_ITALIC : RICH_END;
    }
    return !italic ||
           FAIL(job, entry->place, "the italics of '%s' are not closed; put a second * after them",
                entry->key);
}

MethodParts method_parts(Job *job, const Template *file)
{
    MethodParts parts = {0};
    bool open = false;
    int number = 0;
    for (const char *text = (const char *)file->text; *text;) {
        size_t length = strcspn(text, "\n");
        const char *line = text_copy(job, text, length);
        bool runs_on = length && !strchr("=#", *line);
        text += length + (text[length] == '\n');
        if (runs_on && open)
            parts.at[parts.count - 1].text =
                text_format(job, "%s %s", parts.at[parts.count - 1].text, line);
        else if (length)
            PUSH(job, parts,
                 ((MethodPart){runs_on        ? METHOD_PARAGRAPH
                               : *line == '#' ? METHOD_HEADING
                                              : METHOD_EQUATION,
                               skip_blanks(line + !runs_on), *line == '=' ? 0 : ++number}));
        open = runs_on;
    }
    return parts;
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

/* The first {place} of one text that the other lacks, or NULL. */
static const char *lone_place(Job *job, const char *text, const char *other)
{
    for (; *text; text = *text == RICH_MATH ? rich_skip(text + 1) : text + 1) {
        size_t length = strcspn(text, "}");
        const char *place =
            *text == '{' ? text_copy(job, text, length + (text[length] == '}')) : NULL;
        if (place && !(text[length] && strstr(other, place)))
            return place;
    }
    return NULL;
}

static bool check_phrase(Job *job, const Entry *entry, const Entry *english, bool shortened)
{
    const char *own, *model;
    if (!phrase_compile(job, entry, &own) || !phrase_compile(job, english, &model))
        return false;
    const char *extra = lone_place(job, own, model), *lacking = lone_place(job, model, own);
    if (extra || lacking)
        return FAIL(job, entry->place,
                    "the phrase '%s' %s %.40s; keep the places of the English, which is: %.200s",
                    entry->key, extra ? "has no place" : "lacks the place", extra ? extra : lacking,
                    english->text);
    int parts = count_of(model, "|") + 1;
    parts += shortened && count_of(own, "|") == parts;
    if (count_of(own, "|") + 1 != parts || text_split(job, own, '|').count != parts)
        return FAIL(job, entry->place,
                    "the phrase '%s' must have %d part%s, with '|' between; follow the English, "
                    "which is: %.200s",
                    entry->key, parts, parts == 1 ? "" : "s", english->text);
    /* A list is cut at its bars, which must not fall inside a symbol or italics. */
    for (const char *at = own; *at; at++)
        if (rich_opens(*at) && memchr(at, '|', (size_t)(rich_skip(at + 1) - at)))
            return FAIL(job, entry->place,
                        "a '|' in '%s' stands inside a symbol or italics; close them before it",
                        entry->key);
    return true;
}

static bool check_method(Job *job, const Section *section)
{
    const Template *file = template_find("methods", section->id);
    if (!file)
        return FAIL_UNKNOWN(job, section->place, "method", section->id,
                            template_names(job, "methods"));
    MethodParts parts = method_parts(job, file);
    Names numbers = {0};
    const char *rich;
    for (int i = 0; i < parts.count; i++)
        if (parts.at[i].number)
            PUSH(job, numbers, text_format(job, "%d", parts.at[i].number));
    for (int i = 0; i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i];
        if (names_find(numbers, entry->key) < 0)
            return FAIL(job, entry->place,
                        "the method %s has no paragraph '%.40s'; number them from 1 to %d",
                        file->name, entry->key, numbers.count);
        if (!phrase_compile(job, entry, &rich))
            return false;
    }
    return true;
}

static bool check_section(Job *job, const Section *section, const Section *english)
{
    Names keys = {0};
    for (int i = 0; i < english->entries.count; i++)
        PUSH(job, keys, english->entries.at[i].key);
    for (int i = 0; i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i], *model = section_entry(english, entry->key);
        const char *name = text_format(job, "%s.%s", section->name, entry->key);
        if (!model && !name_is_among(name, RETIRED))
            return FAIL_UNKNOWN(job, entry->place, "phrase", entry->key, keys);
        if (model && !check_phrase(job, entry, model, name_is_among(name, SHORTENED)))
            return false;
    }
    return true;
}

bool catalogue_check(Job *job, Sections file, Sections english)
{
    Names names = text_split(job, "terms, texts, method", ',');
    for (int i = 0; i < english.count; i++)
        PUSH(job, names, english.at[i].name);
    for (const Section *section = file.at; section && section < file.at + file.count; section++) {
        const Section *model = inifile_section(english, section->name);
        bool method = same_name(section->name, "method");
        if (names_find(names, section->name) < 0 || (*section->id && !method))
            return FAIL_UNKNOWN(
                job, section->place, "section",
                text_format(job, "%s%s%s", section->name, *section->id ? " " : "", section->id),
                names);
        for (int i = 0; i < section->entries.count; i++)
            if (!*section->entries.at[i].text)
                return FAIL(job, section->entries.at[i].place,
                            "'%s' has no words; write them, or remove the line",
                            section->entries.at[i].key);
        if (method ? !check_method(job, section)
                   : model && !same_name(model->name, "language") &&
                         !check_section(job, section, model))
            return false;
    }
    return true;
}

/* "peabody.caution" is a model's; "pocket.flash.note" and "century.preface.1" are a book's. */
static const char *text_at(Job *job, const char *address)
{
    Names steps = text_split(job, address, '.');
    const Template *file =
        steps.count < 2 ? NULL
                        : template_find(steps.count == 2 ? "constants" : "books", steps.at[0]);
    Sections sections;
    if (!file || !inifile_built_in(job, file, &sections))
        return NULL;
    const Section *section = inifile_section(sections, steps.count == 2 ? "model" : steps.at[1]);
    for (int i = 0; steps.count > 2 && i < sections.count; i++)
        section = same_name(sections.at[i].id, steps.at[1]) ? &sections.at[i] : section;
    int skipped = steps.count == 2 ? 1 : 2;
    const Entry *entry = section_entry(
        section, text_join(job, (Names){steps.at + skipped, steps.count - skipped, 0}, "."));
    return entry ? entry->text : NULL;
}

bool catalogue_translations(Job *job, Sections file, Translations *translations)
{
    for (int addressed = 0; addressed < 2; addressed++) {
        const Section *section = inifile_section(file, addressed ? "texts" : "terms");
        for (int i = 0; section && i < section->entries.count; i++) {
            const Entry *entry = &section->entries.at[i];
            const char *english = addressed ? text_at(job, entry->key) : entry->key;
            if (!english)
                return FAIL(
                    job, entry->place,
                    "there is no text '%s'; name one as in peabody.caution or pocket.flash.note",
                    entry->key);
            if (count_of(english, "{n}") != count_of(entry->text, "{n}"))
                return FAIL(job, entry->place,
                            "the two sides differ in their {n}; write as many on each");
            PUSH(job, *translations,
                 ((Translation){text_untypeset(job, english),
                                text_replace(job, entry->text, "~", "\u00A0")}));
        }
    }
    return true;
}
