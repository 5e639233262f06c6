#include "base/names.h"
#include "cli/cli.h"
#include "system/files.h"

#include <string.h>

static void add_row(Prose *list, const char *name, const char *second, const char *third)
{
    prose_cell(list, name);
    prose_cell(list, second);
    if (third)
        prose_cell(list, third);
}

/* Books, models and styles all say what they are in their files. */
static bool list_files(Prose *list, Names names, const char *folder, const char *section,
                       const char *key)
{
    prose_grid(list, "ll", "name | what it is");
    for (int i = 0; i < names.count; i++) {
        Sections sections;
        if (!inifile_load(list->job, NOWHERE, folder, folder, names.at[i], &sections))
            return false;
        add_row(list, names.at[i], section_entry(inifile_section(sections, section), key)->text,
                NULL);
    }
    return true;
}

static void list_units(Prose *list)
{
    Job *job = list->job;
    prose_grid(list, "ll", "system | units");
    for (const UnitSystem *system = UNIT_SYSTEMS; system < UNIT_SYSTEMS + UNIT_SYSTEM_COUNT;
         system++)
        add_row(list, system->name,
                text_join(job, (Names){(const char **)system->units, Q_ENTROPY + 1, 0}, ", "),
                NULL);
    prose_grid(list, "ll", "quantity | units");
    for (int quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        Names ids = {0};
        for (int i = 0; i < UNIT_COUNT; i++)
            if ((int)UNITS[i].quantity == quantity)
                PUSH(job, ids, UNITS[i].id);
        add_row(list, quantity_name((Quantity)quantity), text_join(job, ids, ", "), NULL);
    }
    prose_add(list, PARAGRAPH,
              "Any pressure takes g for gauge and vac for vacuum: psig, barg, kPag, inHg vac. "
              "Letter case, spaces, brackets and degree signs do not matter.");
}

static bool list_columns(Invocation *call, Prose *list)
{
    static const char *const FAMILIES[] = {
        "saturated",  "sublimation", "state, superheated, compressed, single-phase, entropy",
        "steam-rate", "flash",       "evaporation"};
    Job *job = call->job;
    Settings settings;
    Conditions conditions;
    if (!invocation_conditions(call, false, &settings, &conditions))
        return false;
    for (int family = 0; family < COUNT(FAMILIES); family++) {
        Columns columns = columns_of(job, (Family)family, conditions.units);
        if (family == SUBLIMATION_COLUMNS
                ? !conditions.model->traits.ice
                : family > STATE_COLUMNS && !conditions.model->traits.critical)
            continue;
        prose_grid(list, "lll", text_format(job, "id | unit | in %s", FAMILIES[family]));
        for (const Column *column = columns.at; column < columns.at + columns.count; column++)
            if (family != STATE_COLUMNS && family != SATURATED_COLUMNS
                    ? true
                    : column_is_given(column, (Family)family, conditions.model))
                add_row(list, column->id, column->unit.id,
                        text_format(job, "%s%s%s", column->heading.group,
                                    *column->heading.group ? ", " : "", column->heading.words));
    }
    return true;
}

static bool run(Invocation *call)
{
    enum { BOOKS, MODELS, UNIT_NAMES, COLUMNS, STYLES, TABLE_KINDS };
    Job *job = call->job;
    Prose list = {.job = job};
    int what;
    if (!names_choose(job, NOWHERE, "list", call->words.at[0],
                      "books, models, units, columns, styles, kinds", &what) ||
        (what == BOOKS &&
         !list_files(&list, template_names(job, "books"), "books", "book", "title")) ||
        (what == MODELS && !list_files(&list, model_names(job), "constants", "model", "summary")) ||
        (what == STYLES &&
         !list_files(&list, template_names(job, "styles"), "styles", "style", "summary")) ||
        (what == COLUMNS && !list_columns(call, &list)))
        return false;
    if (what == UNIT_NAMES)
        list_units(&list);
    if (what == TABLE_KINDS)
        prose_grid(&list, "ll", "name | what it is");
    for (int i = 0; what == TABLE_KINDS && i < KIND_COUNT; i++)
        add_row(&list, KINDS[i].name, KINDS[i].summary, NULL);
    /* A list of names has no heading, so that a script can take the first word of each line. */
    const char *text = prose_as_text(&list);
    return outputs_write_text(
        call->outputs, NULL, what == UNIT_NAMES || what == COLUMNS ? text : strchr(text, '\n') + 1);
}

const Command LIST_COMMAND = {"list",
                              "what is built in",
                              "books|models|units|columns|styles|kinds",
                              MODEL_FLAGS,
                              1,
                              1,
                              "  steamtab list books\n"
                              "  steamtab list columns --model peabody\n",
                              "\n  --model MODEL      list only the columns that it gives\n"
                              "  --units SYSTEM     the units to show them in\n",
                              run};
