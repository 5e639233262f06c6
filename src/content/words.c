#include "content/words.h"

#include "base/names.h"

#include <string.h>

enum { ENGLISH = 2 };

const Words *words_open(Job *job, const Language *language, bool decimal_comma)
{
    Words *english = NEW(job, Words, 1), *words = NEW(job, Words, 1);
    *english = (Words){.job = job, .english = english, .decimal_comma = decimal_comma};
    (void)inifile_built_in(job, template_find("words", "en"), &english->layers[ENGLISH]);
    *words = *english;
    if (!language ||
        (language->own && !catalogue_check(job, language->files[0], english->layers[ENGLISH])))
        return english;
    for (int i = 0; i < ENGLISH; i++) {
        words->layers[i] = language->files[i];
        if (!catalogue_translations(job, words->layers[i], &words->translations))
            return english;
    }
    return words;
}

bool words_check(Job *job, const Language *language)
{
    if (!language->own)
        return true;
    (void)words_open(job, language, false);
    return job->status == STEAMTAB_OK;
}

static const Entry *find(const Words *words, const char *section, const char *id, const char *key)
{
    for (const Sections *layer = words->layers; layer <= words->layers + ENGLISH; layer++) {
        for (int i = 0; i < layer->count; i++) {
            const Entry *entry =
                same_name(layer->at[i].name, section) && same_name(layer->at[i].id, id)
                    ? section_entry(&layer->at[i], key)
                    : NULL;
            if (entry)
                return entry;
        }
    }
    return NULL;
}

const char *words_tag(const Words *words)
{
    const Entry *tag = find(words, "language", "", "tag");
    return tag ? tag->value : "";
}

bool words_have(const Words *words, const char *section, const char *key)
{
    return find(words, section, "", key);
}

const char *words_for(const Words *words, const char *section, const char *key)
{
    const Entry *entry = find(words, section, "", key);
    const char *phrase = "";
    if (entry)
        (void)phrase_compile(words->job, entry, &phrase);
    else
        FAIL_SYSTEM(words->job, NOWHERE, "the catalogue of words lacks %s under [%s]; add it", key,
                    section);
    return phrase;
}

const char *words_paragraph(const Words *words, const char *method, int number)
{
    const Entry *entry = find(words, "method", method, text_format(words->job, "%d", number));
    const char *paragraph;
    return entry && phrase_compile(words->job, entry, &paragraph) ? paragraph : NULL;
}

/* Whether the comma at `at` parts two figures of a list: "1, 2" or "(273.16 K, 611.657 Pa)". */
static bool parts_figures(const char *text, const char *at, int open_brackets)
{
    if (at == text || at[1] != ' ' || !is_digit(at[2]))
        return false;
    return is_digit(at[-1]) ||
           (open_brackets > 0 && !is_letter(at[2 + strspn(at + 2, "0123456789")]));
}

const char *words_decimals(const Words *words, const char *text)
{
    char *marked = text_copy(words->job, text, strlen(text));
    int open_brackets = 0;
    for (size_t i = 0; words->decimal_comma && text[i]; i++) {
        open_brackets += (text[i] == '(') - (text[i] == ')');
        if (text[i] == '.' && i && is_digit(text[i - 1]) && is_digit(text[i + 1]))
            marked[i] = ',';
        if (text[i] == ',' && parts_figures(text, text + i, open_brackets))
            marked[i] = ';';
    }
    return marked;
}

const char *words_figures_joined(const Words *words, Names items)
{
    return words->decimal_comma ? words_list(words, items) : text_join(words->job, items, ", ");
}

const char *words_unit(const Words *words, const Unit *unit)
{
    Job *job = words->job;
    const char *label = unit->label, *sense = unit->factor < 0 ? "vacuum" : "gauge";
    if (!unit_is_relative(unit))
        return label;
    const char *phrase = words_for(words, "senses", sense), *blank = strrchr(label, ' ');
    if (strcmp(phrase, words_for(words->english, "senses", sense)) == 0)
        return label;
    /* The English is "bar g", "inHg vac" or "psig". */
    const char *bare = text_copy(job, label, blank ? (size_t)(blank - label) : strlen(label) - 1);
    return text_fill(job, phrase, (const char *[]){"unit", bare, NULL});
}

const char *words_say(const Words *words, const char *const *name_and_places)
{
    const char *name = *name_and_places, *dot = strchr(name, '.');
    return text_fill(words->job,
                     words_for(words, text_copy(words->job, name, (size_t)(dot - name)), dot + 1),
                     name_and_places + 1);
}

const char *words_list(const Words *words, Names items)
{
    const char *list = items.count ? items.at[0] : "";
    for (int i = 1; i < items.count; i++)
        list = SAY(words, "book.listed", "first", list, "second", items.at[i]);
    return list;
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
