#include "cli/invocation.h"

#include "api/books.h"
#include "api/prepare.h"
#include "base/names.h"
#include "base/paths.h"
#include "system/terminal.h"

#include <string.h>

bool invocation_format(const Invocation *call, const char *own, int use, const char *fallback,
                       const char **name)
{
    Job *job = call->job;
    const char *file = call->output ? path_name(call->output) : "", *dot = strrchr(file, '.');
    const char *wanted = or_else(call->format, dot ? dot + 1 : fallback);
    const Format *known = format_find(wanted);

    Names names = text_split(job, own, ','), offered = format_names(job, use);
    for (int i = 0; i < offered.count; i++)
        names_add(job, &names, offered.at[i]);
    int index = names_find(names, known ? known->name : wanted);
    if (index < 0 && !call->format)
        return FAIL(job, ((Place){"-o", 0}),
                    "the extension '.%.20s' names no format of this command; use one of %s, or "
                    "give it with -f",
                    wanted, text_join(job, names, ", "));
    if (index < 0)
        return FAIL_UNKNOWN(job, ((Place){"-f", 0}), "format", wanted, names);
    *name = names.at[index];
    if (!call->output && terminal_is_output() && known && known->binary)
        return FAIL(job, NOWHERE, "%s is not for a terminal; name a file with -o", *name);
    return true;
}

bool invocation_conditions(Invocation *call, bool named, Settings *settings, Conditions *conditions)
{
    Job *job = call->job;
    if (named && call->words.count) {
        const Entry *flag = section_entry(&call->flags, "model");
        if (flag &&
            !same_name(model_name_of(job, flag->value), model_name_of(job, call->words.at[0])))
            return FAIL(job, flag->place, "two models are named; keep one");
        section_set(job, &call->flags, entry_of("model", call->words.at[0], NOWHERE));
    }
    if (named && !section_entry(&call->flags, "model") && !section_entry(&call->flags, "constants"))
        return FAIL(job, NOWHERE, "no model is named; give one of %s",
                    text_join(job, model_names(job), ", "));
    *settings =
        (Settings){.job = job, .flags = &call->flags, .sets = &call->sets, .tolerant = named};
    return settings_conditions(settings, NULL, conditions) && settings_check_used(settings);
}

bool invocation_design(const Invocation *call, const Model *model, Book *book)
{
    Job *job = call->job;
    const Entry *paper = section_entry(&call->flags, "paper");
    book->subtitle = book->author = book->edition = "";
    if (!settings_style(&book->settings, NULL, model, &book->style))
        return false;
    book->paper = book->style->paper;
    return (!paper || paper_parse(job, paper, &book->paper)) &&
           language_load(job, section_entry(&call->flags, "language"), &book->language) &&
           words_check(job, &book->language);
}

bool invocation_lone_book(Invocation *call, const char *name, Book *book)
{
    Job *job = call->job;
    Names shared = text_split(job, BOOK_FLAGS, ',');
    Section section = {.name = name, .id = name}, *flags = NEW(job, Section, 1);
    Sections sections = {0};
    if (call->words.count && section_entry(&call->flags, "kind"))
        return FAIL(job, NOWHERE, "the kind is given twice; keep the word or the flag");
    if (call->words.count)
        section_set(job, &section, entry_of("kind", call->words.at[0], NOWHERE));
    for (int i = 0; i < call->flags.entries.count; i++) {
        Entry entry = call->flags.entries.at[i];
        if (names_find(shared, entry.key) >= 0)
            section_set(job, flags, entry);
        else if (!same_name(entry.key, "fragment"))
            section_set(job, &section, entry);
    }
    if (!section_entry(&section, "kind"))
        return FAIL(job, NOWHERE, "no kind of %s is named; see 'steamtab %s --help'", name, name);
    section_set(job, flags, entry_of("matter", "none", NOWHERE));
    PUSH(job, sections, section);
    if (!book_build(job, name, sections, flags, &call->sets, book))
        return false;
    book->lone = true;
    book->place = NOWHERE;
    return book_resolve(job, book) && book_prepare(job, book);
}
