#include "book/book.h"

#include "base/names.h"
#include "base/text.h"
#include "system/files.h"

#include <string.h>

const char BOOK_FLAGS[] =
    "model, constants, units, barometer, digits, style, paper, decimal_comma, matter, templates";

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
        if (same_name(earlier->id, id))
            return FAIL(job, section->place,
                        "the id '%s' is repeated from line %d; give each table and chart its own",
                        id, earlier->place.line);
    return true;
}

static bool is_part(const Section *section)
{
    return same_name(section->name, "table") || same_name(section->name, "chart");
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

static bool read_parts(Job *job, Sections sections, Book *book)
{
    double states = 0;
    for (const Section *section = sections.at; section && section < sections.at + sections.count;
         section++) {
        if (!section->entries.count && !is_part(section))
            return FAIL(job, section->place, "[%s] is empty; add its keys, or remove the heading",
                        section->name);
        if (!is_part(section))
            continue;
        bool is_table = same_name(section->name, "table");
        Part part = {is_table ? NEW(job, Table, 1) : NULL, is_table ? NULL : NEW(job, Chart, 1)};
        if (!check_id(job, sections, section) ||
            !(is_table ? table_build(&book->settings, section, part.table)
                       : chart_build(&book->settings, section, part.chart)))
            return false;
        states += is_table ? table_states(part.table) : 0;
        if (states > MOST_STATES)
            return FAIL(job, section->place,
                        "with this table the book has more than the limit of 100 million states; "
                        "use larger steps");
        PUSH(job, book->parts, part);
    }
    return book->parts.count || FAIL(job, book->place,
                                     "the book has no tables; add a section such as [table "
                                     "saturation] ('steamtab init modern-si' shows some)");
}

static const char *text_of(const Section *section, const char *key, const char *fallback)
{
    const Entry *entry = section_entry(section, key);
    return entry ? entry->text : fallback;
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
    const Conditions *conditions =
        first.table ? &first.table->conditions : &first.chart->conditions;
    const UnitSystem *system;
    if ((units && !unit_system_parse(job, units->place, units->value, &system)) ||
        !settings_style(settings, NULL, conditions->model, &book->style))
        return false;
    if (book->parts.count == 1 && !settings_entry(settings, NULL, "style"))
        book->style = first.table ? first.table->style : first.chart->style;
    book->paper = book->style->paper;
    book->templates = templates ? path_beside(job, templates->place, templates->value) : NULL;
    return (!paper || paper_parse(job, paper, &book->paper)) &&
           read_matter(job, settings_entry(settings, NULL, "matter"), book) &&
           entry_flag(job, settings_entry(settings, NULL, "decimal_comma"), &book->decimal_comma);
}

/* In words for the page '#' is a character. Where it looks like a comment, the user is told. */
static void gather_own_texts(Job *job, Book *book, const Section *section, const Style *style)
{
    Names keys = text_split(job, "title, subtitle, author, edition, note", ',');
    for (int i = 0; section && i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i];
        const char *hash = strstr(entry->text, " # ");
        if (section != book->preface && names_find(keys, entry->key) < 0)
            continue;
        PUSH(job, book->own_texts, ((OwnText){entry, style}));
        if (hash && is_letter(hash[3]) && strcmp(entry->text, entry->value) != 0)
            PUSH(job, job->notes,
                 text_format(job,
                             "%s:%d: '%.40s' is printed as part of the text; start a comment there "
                             "with ';', or put the text in quotes",
                             entry->place.file, entry->place.line, hash + 1));
    }
}

bool book_build(Job *job, const char *name, Sections sections, const Section *flags,
                const Section *sets, Book *book)
{
    const Section *head = inifile_section(sections, "book");
    *book = (Book){.name = path_stem(job, name),
                   .place = sections.count ? sections.at[0].place : (Place){name, 0},
                   .title = text_of(head, "title", "Steam Tables"),
                   .subtitle = text_of(head, "subtitle", ""),
                   .author = text_of(head, "author", ""),
                   .edition = text_of(head, "edition", ""),
                   .preface = inifile_section(sections, "preface"),
                   .settings = {.job = job, .book = head, .flags = flags, .sets = sets}};
    bool built =
        inifile_check_sections(job, sections, "book, table, chart, preface") &&
        section_check_keys(job, head,
                           text_format(job, "title, subtitle, author, edition, %s", BOOK_FLAGS)) &&
        choose_main_model(&book->settings, sections) && read_parts(job, sections, book) &&
        read_design(job, book) && settings_check_used(&book->settings);
    if (!built)
        return false;
    gather_own_texts(job, book, head, book->style);
    gather_own_texts(job, book, book->preface, book->style);
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++)
        gather_own_texts(job, book, part->table ? part->table->section : part->chart->section,
                         part->table ? part->table->style : part->chart->style);
    return true;
}

bool book_load(Job *job, const char *name, const Section *flags, const Section *sets, Book *book)
{
    Sections sections;
    const Template *built_in = template_find("books", name);
    return inifile_load(job, NOWHERE, "books", "book", name, &sections) &&
           book_build(job, built_in ? built_in->name : name, sections, flags, sets, book);
}
