#include "base/names.h"

#include "charts/charts.h"
#include "cli/invocation.h"
#include "content/heads.h"
#include "emit/prose_text.h"
#include "engine/kinds.h"

#include <string.h>

static void add_row(Prose *list, const char *name, const char *what)
{
    prose_cell(list, name);
    prose_cell(list, what);
}

static void add_names(Prose *list, Names names)
{
    for (int i = 0; i < names.count; i++)
        add_row(list, names.at[i], "");
}

/* Books, models and styles all say what they are in their files. */
static void add_files(Prose *list, Names names, const char *folder, const char *section,
                      const char *key)
{
    Sections sections;
    for (int i = 0; i < names.count &&
                    inifile_built_in(list->job, template_find(folder, names.at[i]), &sections);
         i++)
        add_row(list, names.at[i], section_entry(inifile_section(sections, section), key)->text);
}

static void list_books(Prose *list)
{
    add_files(list, template_names(list->job, "books"), "books", "book", "title");
}

static void list_models(Prose *list)
{
    add_files(list, model_names(list->job), "constants", "model", "summary");
}

static void list_styles(Prose *list)
{
    add_files(list, template_names(list->job, "styles"), "styles", "style", "summary");
}

static void list_languages(Prose *list)
{
    add_files(list, template_names(list->job, "words"), "words", "language", "name");
}

static void list_kinds(Prose *list)
{
    for (int i = 0; KINDS[i]; i++)
        add_row(list, KINDS[i]->name, KINDS[i]->summary);
}

static void list_charts(Prose *list)
{
    for (int i = 0; CHARTS[i]; i++)
        add_row(list, CHARTS[i]->name, CHARTS[i]->summary);
}

static void list_formats(Prose *list)
{
    add_names(list, format_names(list->job, FOR_TABLES | FOR_CHARTS));
}

static void list_papers(Prose *list)
{
    add_names(list, paper_names(list->job));
}

static void list_systems(Prose *list)
{
    for (const UnitSystem *system = UNIT_SYSTEMS; system < UNIT_SYSTEMS + UNIT_SYSTEM_COUNT;
         system++)
        add_row(
            list, system->name,
            text_join(list->job, (Names){(const char **)system->units, Q_ENTROPY + 1, 0}, ", "));
}

static void list_units(Prose *list, const Conditions *unused)
{
    (void)unused;
    Job *job = list->job;
    prose_grid(list, "ll", "system | units");
    list_systems(list);
    prose_grid(list, "ll", "quantity | units");
    for (int quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        Names ids = {0};
        for (int i = 0; i < UNIT_COUNT; i++)
            if ((int)UNITS[i].quantity == quantity)
                PUSH(job, ids, UNITS[i].id);
        add_row(list, QUANTITIES[quantity].name, text_join(job, ids, ", "));
    }
    prose_add(list, PARAGRAPH,
              "Other units are composed from their parts, with the prefixes of SI: kN/m2, MJ/kg, "
              "torr, cmHg, lb. per sq. in., inHg at 60 F. Any pressure takes g for gauge and vac "
              "for vacuum: psig, barg, kPag, inHg vac. Spaces, brackets and degree signs do not "
              "matter, and letter case only where it tells milli from mega.");
}

/* The kinds that share the columns of KINDS[first]; none if an earlier one has them. */
static Names kinds_sharing(Job *job, int first, const Model *model)
{
    const ColumnSet *set = KINDS[first]->columns;
    Names names = {0};
    if (set == &STATE_COLUMNS)
        PUSH(job, names, "state");
    for (int i = 0; KINDS[i]; i++) {
        if (KINDS[i]->columns == set && i < first)
            return (Names){0};
        if (KINDS[i]->columns == set && !(KINDS[i]->lacks && KINDS[i]->lacks(model)))
            PUSH(job, names, KINDS[i]->name);
    }
    return names;
}

static void list_columns(Prose *list, const Conditions *conditions)
{
    Job *job = list->job;
    for (int kind = 0; KINDS[kind]; kind++) {
        Names kinds = kinds_sharing(job, kind, conditions->model);
        if (!kinds.count)
            continue;
        Columns columns = columns_of(job, KINDS[kind]->columns, conditions->units);
        prose_grid(list, "lll", text_format(job, "id | unit | in %s", text_join(job, kinds, ", ")));
        for (int i = 0; i < columns.count; i++) {
            if (!column_is_given(&columns.at[i], conditions->model))
                continue;
            add_row(list, columns.at[i].id, columns.at[i].unit.id);
            prose_cell(list,
                       heading_line(list->words, heading_of(list->words, NULL, &columns.at[i])));
        }
    }
}

/* A list of names has no heading, so that a script can take the first word of each line. */
static const struct {
    const char *name;
    void (*names)(Prose *list);
    void (*headed)(Prose *list, const Conditions *conditions);
} LISTS[] = {{"books", list_books, NULL},        {"models", list_models, NULL},
             {"units", NULL, list_units},        {"columns", NULL, list_columns},
             {"styles", list_styles, NULL},      {"kinds", list_kinds, NULL},
             {"charts", list_charts, NULL},      {"formats", list_formats, NULL},
             {"systems", list_systems, NULL},    {"papers", list_papers, NULL},
             {"languages", list_languages, NULL}};

static Names list_names(Job *job)
{
    Names names = {0};
    for (int i = 0; i < COUNT(LISTS); i++)
        PUSH(job, names, LISTS[i].name);
    return names;
}

static bool run(Invocation *call)
{
    Job *job = call->job;
    Prose list = prose_new(words_open(job, NULL, false));
    Settings settings;
    Conditions conditions;
    int what = names_find(list_names(job), call->words.at[0]);
    if (what < 0)
        return FAIL_UNKNOWN(job, NOWHERE, "list", call->words.at[0], list_names(job));
    if (LISTS[what].names) {
        prose_grid(&list, "ll", "|");
        LISTS[what].names(&list);
        return outputs_write_text(call->outputs, NULL, strchr(prose_as_text(&list), '\n') + 1);
    }
    if (!invocation_conditions(call, false, &settings, &conditions))
        return false;
    LISTS[what].headed(&list, &conditions);
    return outputs_write_text(call->outputs, NULL, prose_as_text(&list));
}

const Command LIST_COMMAND = {"list",
                              "what is built in",
                              "{choices}",
                              MODEL_FLAGS,
                              1,
                              1,
                              "  steamtab list books\n"
                              "  steamtab list columns --model peabody\n",
                              "\n  --model MODEL      list only the columns that it gives\n"
                              "  --units SYSTEM     the units to show them in\n",
                              .run = run,
                              list_names};
