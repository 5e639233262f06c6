#include "book/book.h"

#include "base/names.h"
#include "base/text.h"
#include "system/files.h"

#include <string.h>

const char BOOK_FLAGS[] =
    "model, constants, datum, units, barometer, altitude, ambient, digits, decimals, figures, "
    "layout, "
    "style, paper, decimal_comma, matter, templates, logo, language, ink, bleed, signature, "
    "booklet, archive";

const char PART_KEYS[] = "kind, title, number, model, constants, datum, units, barometer, "
                         "altitude, ambient, style, appendix";

static const char MATTER[] = "title, contents, introduction, conversions, colophon, none";

/* An id becomes part of a file name, so it can hold nothing that leads out of the folder. */
static bool check_id(Job *job, Sections sections, const Section *section)
{
    const char *id = section->id;
    bool good = (is_letter(*id) || is_digit(*id)) && strlen(id) <= 64;
    for (const char *at = id; *at; at++)
        good = good && (is_letter(*at) || is_digit(*at) || *at == '-' || *at == '_' ||
                        (*at == '.' && at[1] != '.'));
    if (!good)
        return FAIL(
            job, section->place,
            "%s; give it one of up to 64 letters, digits, '-' and '_', as in [%s saturation]",
            *id ? text_format(job, "'%.80s' cannot be the id of a %s", id, section->name)
                : text_format(job, "this %s has no id", section->name),
            section->name);
    for (const Section *earlier = sections.at; earlier < section; earlier++)
        if (same_name(earlier->id, id) && !same_name(earlier->name, "steps"))
            return FAIL(job, section->place,
                        "the id '%s' is repeated from line %d; give each table and chart its own",
                        id, earlier->place.line);
    return true;
}

static bool is_part(const Section *section)
{
    return same_name(section->name, "table") || same_name(section->name, "states") ||
           same_name(section->name, "chart");
}

/* --set means the book's model; or, if no part uses that, the first part's. */
static bool choose_main_model(Settings *settings, Sections sections)
{
    const char *books, *name;
    Place place;
    if (!settings_model_name(settings, NULL, &books, &place))
        return false;
    if (!template_find("constants", books))
        return FAIL_UNKNOWN(settings->job, place, "model", books, model_names(settings->job));
    for (int i = 0; i < sections.count; i++) {
        if (!is_part(&sections.at[i]))
            continue;
        if (!settings_model_name(settings, &sections.at[i], &name, &place))
            return false;
        if (!settings->main_model || same_name(name, books))
            settings->main_model = name;
    }
    return true;
}

static const char *text_of(const Section *section, const char *key, const char *fallback)
{
    const Entry *entry = section_entry(section, key);
    return entry ? entry->text : fallback;
}

/* Resolves keys such as "p.us", which stand for "p" when the units are us. */
static bool section_for_units(Job *job, const Section *section, const UnitSystem *units,
                              Section *resolved)
{
    *resolved = (Section){.name = section->name, .id = section->id, .place = section->place};
    for (int i = 0; i < section->entries.count; i++)
        if (!strchr(section->entries.at[i].key, '.'))
            PUSH(job, resolved->entries, section->entries.at[i]);
    for (int i = 0; i < section->entries.count; i++) {
        Entry entry = section->entries.at[i];
        const char *dot = strchr(entry.key, '.');
        const UnitSystem *system;
        if (!dot)
            continue;
        entry.key = text_copy(job, entry.key, (size_t)(dot - entry.key));
        if (!unit_system_parse(job, entry.place, dot + 1, &system))
            return false;
        if (!same_name(entry.key, "title") &&
            names_find(text_split(job, PART_KEYS, ','), entry.key) >= 0)
            return FAIL(job, entry.place, "%s cannot depend on the units; write it without '%s'",
                        entry.key, dot);
        if (same_name(system->name, units->name))
            section_set(job, resolved, entry);
    }
    return true;
}

static bool read_part(Settings *settings, const Section *written, Part *part)
{
    Job *job = settings->job;
    Section *section = NEW(job, Section, 1);
    *part = (Part){.id = written->id,
                   .place = written->place,
                   .written = written,
                   .section = section,
                   .is_table = !same_name(written->name, "chart")};
    if (!settings_conditions(settings, written, &part->conditions) ||
        !section_for_units(job, written, part->conditions.units, section))
        return false;
    part->title = text_of(section, "title", NULL);
    part->number = text_of(section, "number", NULL);
    if (part->number && (!*part->number || strlen(part->number) > 16))
        return FAIL(job, section_entry(section, "number")->place,
                    "a number must be of 1 to 16 characters; write one such as A-4");
    return settings_style(settings, section, part->conditions.model, &part->style) &&
           entry_flag(job, section_entry(section, "appendix"), &part->appendix);
}

static bool add_part(Job *job, Book *book, Part part)
{
    for (int k = 0; part.number && k < book->parts.count; k++)
        if (book->parts.at[k].is_table == part.is_table &&
            strcmp(or_else(book->parts.at[k].number, ""), part.number) == 0)
            return FAIL(job, part.place,
                        "the number %s is repeated from line %d; give each its own", part.number,
                        book->parts.at[k].place.line);
    PUSH(job, book->parts, part);
    return true;
}

/* The table of a plant's steps follows that of its states, wherever [steps] stands. */
static bool add_plant(Job *job, Sections sections, Book *book, Part states)
{
    const Section *steps = steps_section_for(sections, states.written);
    Part part;
    states.plant = plant_written(job, states.section, steps, PART_KEYS);
    if (!add_part(job, book, states))
        return false;
    if (!steps)
        return true;
    if (!read_part(&book->settings, steps_table_section(job, states.section, steps), &part))
        return false;
    part.plant = states.plant;
    return add_part(job, book, part);
}

static bool read_parts(Job *job, Sections sections, Book *book)
{
    for (int i = 0; i < sections.count; i++) {
        const Section *section = &sections.at[i];
        Part part;
        if (!section->entries.count && !is_part(section))
            return FAIL(job, section->place, "[%s] is empty; add its keys, or remove the heading",
                        section->name);
        if (same_name(section->name, "steps") && !steps_section_check(job, sections, section))
            return false;
        if (!is_part(section))
            continue;
        if (!check_id(job, sections, section) || !read_part(&book->settings, section, &part))
            return false;
        if (!(same_name(section->name, "states") ? add_plant(job, sections, book, part)
                                                 : add_part(job, book, part)))
            return false;
    }
    return book->parts.count || FAIL(job, book->place,
                                     "the book has no tables; add a section such as [table "
                                     "saturation] ('steamtab init modern-si' shows some)");
}

bool part_choose_kind(Job *job, Part *part, Names kinds, int *index)
{
    const Entry *entry = section_entry(part->section, "kind");
    *index = names_find(kinds, entry ? entry->value : part->is_table ? "" : part->id);
    if (*index < 0 && !entry)
        return FAIL(job, part->place, "[%s %s] %s; add kind = and one of %s", part->section->name,
                    part->id, part->written->entries.count ? "has no kind" : "is empty",
                    text_join(job, kinds, ", "));
    if (*index < 0)
        return FAIL_UNKNOWN(job, entry->place, part->is_table ? "kind" : "kind of chart",
                            entry->value, kinds);
    part->kind = kinds.at[*index];
    return true;
}

bool part_check_keys(Job *job, const Part *part, const char *keys)
{
    Section stems = {0};
    for (int i = 0; i < part->written->entries.count; i++) {
        Entry entry = part->written->entries.at[i];
        entry.key = text_copy(job, entry.key, strcspn(entry.key, "."));
        PUSH(job, stems.entries, entry);
    }
    return section_check_keys(job, &stems, text_format(job, "%s, %s", PART_KEYS, keys));
}

static bool read_matter(Job *job, const Entry *entry, Book *book)
{
    book->matter = entry ? 0 : TITLE_PAGE | CONTENTS | INTRODUCTION | CONVERSIONS | COLOPHON;
    Names names = entry ? text_split(job, entry->value, ',') : (Names){0};
    for (int i = 0, index; i < names.count; i++) {
        if (!names_choose(job, entry->place, "part of a book", names.at[i], MATTER, &index))
            return false;
        book->matter |= (1 << index) & (2 * COLOPHON - 1);
    }
    return true;
}

static bool read_design(Job *job, Book *book)
{
    Settings *settings = &book->settings;
    Part first = book->parts.at[0];
    const Entry *paper = settings_entry(settings, NULL, "paper"),
                *templates = settings_entry(settings, NULL, "templates");
    const Entry *units = settings_entry(settings, NULL, "units");
    const UnitSystem *system;
    if ((units && !unit_system_parse(job, units->place, units->value, &system)) ||
        !settings_style(settings, NULL, first.conditions.model, &book->style))
        return false;
    if (book->parts.count == 1 && !settings_entry(settings, NULL, "style"))
        book->style = first.style;
    book->paper = book->style->paper;
    book->logo = settings_entry(settings, NULL, "logo");
    book->templates = templates ? path_beside(job, templates->place, templates->value) : NULL;
    return (!paper || paper_parse(job, paper, &book->paper)) &&
           language_load(job, settings_entry(settings, NULL, "language"), &book->language) &&
           read_matter(job, settings_entry(settings, NULL, "matter"), book) &&
           press_read(settings, &book->press) &&
           entry_flag(job, settings_entry(settings, NULL, "decimal_comma"), &book->decimal_comma);
}

/* In words for the page '#' is a character, and ';' starts a comment. Where either looks like the
 * other, the user is told. */
static void add_own_text(Job *job, Book *book, const Entry *entry, const Style *style)
{
    const char *hash = strstr(entry->text, " # ");
    PUSH(job, book->own_texts, ((OwnText){entry, style}));
    if (hash && is_letter(hash[3]) && strcmp(entry->text, entry->value) != 0)
        job_note(job, entry->place,
                 text_format(job,
                             "'%.40s' is printed as part of the text; start a comment there "
                             "with ';', or put the text in quotes",
                             hash + 1));
    if (entry->cut)
        job_note(job, entry->place,
                 text_format(job,
                             "'%.60s' is read as a comment, and is not printed; to print it, put "
                             "the whole text in quotes (for a comment, put two spaces before ';')",
                             entry->cut));
}

static void gather_own_texts(Job *job, Book *book, const Section *section, const Style *style)
{
    Names keys = text_split(job, "title, subtitle, author, edition, datum.us, note, number", ',');
    for (int i = 0; section && i < section->entries.count; i++)
        if (section == book->preface || names_find(keys, section->entries.at[i].key) >= 0)
            add_own_text(job, book, &section->entries.at[i], style);
}

static void gather_step_names(Job *job, Book *book, const Part *part)
{
    const Section *steps = part->plant.steps;
    for (int i = 0; i < steps->entries.count; i++) {
        Entry *name = NEW(job, Entry, 1);
        *name = entry_of("step", steps->entries.at[i].key, steps->entries.at[i].place);
        add_own_text(job, book, name, part->style);
    }
}

bool book_build(Job *job, const char *name, Sections sections, const Section *flags,
                const Section *sets, Book *book)
{
    const Section *head = inifile_section(sections, "book");
    *book = (Book){.name = path_stem(job, name),
                   .place = sections.count ? sections.at[0].place : (Place){name, 0},
                   .title = text_of(head, "title", NULL),
                   .subtitle = text_of(head, "subtitle", ""),
                   .author = text_of(head, "author", ""),
                   .edition = text_of(head, "edition", ""),
                   .preface = inifile_section(sections, "preface"),
                   .settings = {.job = job, .book = head, .flags = flags, .sets = sets}};
    bool built =
        inifile_check_sections(job, sections, "book, table, states, steps, chart, preface") &&
        section_check_keys(
            job, head,
            text_format(job, "title, subtitle, author, edition, datum.us, %s", BOOK_FLAGS)) &&
        choose_main_model(&book->settings, sections) && read_parts(job, sections, book) &&
        read_design(job, book);
    if (!built)
        return false;
    for (int i = 0; book->language.own && i < book->language.files[0].count; i++) {
        const Section *section = &book->language.files[0].at[i];
        for (int k = 0; k < section->entries.count && !same_name(section->name, "language"); k++)
            add_own_text(job, book, &section->entries.at[k], book->style);
    }
    gather_own_texts(job, book, head, book->style);
    gather_own_texts(job, book, book->preface, book->style);
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++) {
        gather_own_texts(job, book, part->section, part->style);
        if (same_name(part->section->name, "steps"))
            gather_step_names(job, book, part);
    }
    return true;
}

bool book_load(Job *job, const char *name, const Section *flags, const Section *sets, Book *book)
{
    Sections sections;
    const Template *built_in = template_find("books", name);
    return inifile_load(job, NOWHERE, "books", "book", name, &sections) &&
           book_build(job, built_in ? built_in->name : name, sections, flags, sets, book);
}
