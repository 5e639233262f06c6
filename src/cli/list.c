#include "base/names.h"
#include "charts/charts.h"
#include "cli/invocation.h"
#include "cli/listing.h"
#include "content/heads.h"
#include "content/sources.h"
#include "emit/prose_text.h"
#include "engine/kinds.h"
#include "solve/solve.h"

#include "cli/device_list.h"
#include "config.h"
#include "engine/example_grids.h"
#include <math.h>
#include <string.h>

/* A key of a built-in file, or else of the file that is its base; or "". */
static const char *key_of(Job *job, const char *folder, const char *name, const char *section,
                          const char *key)
{
    Sections sections;
    (void)inifile_built_in(job, template_find(folder, name), &sections);
    const Entry *entry = section_entry(inifile_section(sections, section), key),
                *base = section_entry(inifile_section(sections, section), "base");
    return entry ? entry->text : base ? key_of(job, folder, base->value, section, key) : "";
}

/* Books, styles and languages all say what they are in their files. */
static void add_files(Listing *list, Names names, const char *folder, const char *section,
                      const char *keys)
{
    Job *job = list->prose.job;
    Names wanted = text_split(job, keys, '|');
    listing_start(list, text_format(job, "name | about%s", or_else(strchr(keys, '|'), "")), " | ");
    for (int i = 0; i < names.count; i++) {
        const char **cells = NEW(job, const char *, wanted.count + 2);
        cells[0] = names.at[i];
        for (int k = 0; k < (list->json ? wanted.count : 1); k++)
            cells[k + 1] = key_of(job, folder, names.at[i], section, wanted.at[k]);
        listing_add(list, cells);
    }
}

static void list_books(Listing *list)
{
    Job *job = list->prose.job;
    Names names = template_names(job, "books");
    listing_start(list, "name | about | model | cycle", " | ");
    for (const char **name = names.at; name < names.at + names.count; name++)
        LISTING_ADD(list, *name, key_of(job, "books", *name, "book", "title"),
                    key_of(job, "books", *name, "book", "model"),
                    key_of(job, "books", *name, "states", "cycle"));
}

static void list_models(Listing *list)
{
    Job *job = list->prose.job;
    Names names = model_names(job);
    listing_start(list, "name | about | title | substance | units | usual | era", " | ");
    for (const char **name = names.at; name < names.at + names.count; name++)
        LISTING_ADD(list, *name, key_of(job, "constants", *name, "model", "summary"),
                    key_of(job, "constants", *name, "model", "title"),
                    key_of(job, "constants", *name, "model", "substance"),
                    key_of(job, "constants", *name, "model", "units"),
                    same_name(*name, USUAL_MODEL) ? "yes" : "",
                    key_of(job, "constants", *name, "model", "era"));
}

static void list_styles(Listing *list)
{
    add_files(list, template_names(list->prose.job, "styles"), "styles", "style", "summary");
}

static void list_languages(Listing *list)
{
    add_files(list, template_names(list->prose.job, "words"), "words", "language", "name");
}

static void list_kinds(Listing *list)
{
    listing_start(list, "name | about | title", " | ");
    for (int i = 0; KINDS[i]; i++)
        LISTING_ADD(list, KINDS[i]->name, KINDS[i]->summary,
                    words_for(list->prose.words, "tables", KINDS[i]->name));
}

static void list_charts(Listing *list)
{
    listing_start(list, "name | about | title | keys", " | ");
    for (int i = 0; CHARTS[i]; i++)
        LISTING_ADD(list, CHARTS[i]->name, CHARTS[i]->summary,
                    words_for(list->prose.words, "charts", CHARTS[i]->name), CHARTS[i]->keys);
}

static void list_formats(Listing *list)
{
    Names names = format_names(list->prose.job, FOR_TABLES | FOR_CHARTS);
    listing_start(list, "name | about | extension | commands", " | ");
    for (int i = 0; i < names.count; i++) {
        const Format *format = format_find(names.at[i]);
        LISTING_ADD(list, names.at[i], "", format->extension,
                    text_format(list->prose.job, "table, book%s%s%s",
                                format->uses & FOR_CHARTS ? ", chart" : "",
                                format->uses & FOR_LOGS ? ", states" : "",
                                format->uses & FOR_REPORTS ? ", check, diff, proof" : ""));
    }
}

static void list_papers(Listing *list)
{
    Names names = paper_names(list->prose.job);
    listing_start(list, "name | about", " | ");
    for (int i = 0; i < names.count; i++)
        LISTING_ADD(list, names.at[i]);
}

static void add_systems(Listing *list)
{
    for (const UnitSystem *system = UNIT_SYSTEMS; system < UNIT_SYSTEMS + UNIT_SYSTEM_COUNT;
         system++)
        LISTING_ADD(list, system->name,
                    text_join(list->prose.job,
                              (Names){(const char **)system->units, Q_ENTROPY + 1, 0}, ", "),
                    text_format(list->prose.job, "%s, %s, %s", unit_of(system, Q_TEMPERATURE).label,
                                unit_of(system, Q_PRESSURE).label,
                                unit_of(system, Q_ENERGY).label));
}

static void list_systems(Listing *list)
{
    listing_start(list, "name | about | title", " | ");
    add_systems(list);
}

static void list_units(Listing *list, const Conditions *unused)
{
    (void)unused;
    Job *job = list->prose.job;
    listing_start(list, "system | units", "system | units");
    add_systems(list);
    listing_start(list, "quantity | units", "quantity | units");
    for (int quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        Names ids = {0};
        for (int i = 0; i < UNIT_COUNT; i++)
            if ((int)UNITS[i].quantity == quantity)
                PUSH(job, ids, UNITS[i].id);
        LISTING_ADD(list, QUANTITIES[quantity].name, text_join(job, ids, ", "));
    }
    prose_add(&list->prose, PARAGRAPH,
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

static void list_columns(Listing *list, const Conditions *conditions)
{
    Job *job = list->prose.job;
    const Words *words = list->prose.words;
    for (int kind = 0; KINDS[kind]; kind++) {
        const char *kinds = text_join(job, kinds_sharing(job, kind, conditions->model), ", ");
        if (!*kinds)
            continue;
        Columns columns = columns_of(job, KINDS[kind]->columns, conditions->units);
        listing_start(list, "name | unit | head | about | label | kinds | symbol",
                      text_format(job, "id | unit | in %s", kinds));
        for (const Column *column = columns.at; column < columns.at + columns.count; column++)
            if (column_is_given(column, conditions->model))
                LISTING_ADD(list, column->id, column->unit.id,
                            heading_line(words, heading_of(words, NULL, column)),
                            column_name(words, NULL, column), column->unit.label, kinds,
                            column->row->symbol);
    }
}

/* The units that a form offers for a quantity: those of the systems, and the usual gauges. */
static const char *usual_units(Job *job, Quantity quantity)
{
    Names ids = {0};
    for (int i = 0; i < UNIT_SYSTEM_COUNT; i++)
        names_add(job, &ids, unit_of(&UNIT_SYSTEMS[i], quantity).id);
    const char *more = quantity == Q_PRESSURE      ? ", barg, kPag, MPag, psig, inHg vac"
                       : quantity == Q_TEMPERATURE ? ", K"
                                                   : "";
    return quantity == Q_RATIO ? "%" : text_format(job, "%s%s", text_join(job, ids, ", "), more);
}

static void list_properties(Listing *list, const Conditions *conditions)
{
    Columns columns = columns_of(list->prose.job, &STATE_COLUMNS, conditions->units);
    listing_start(list, "name | unit | about | label | units",
                  "id | unit | given to state and states");
    for (int i = 0; i < KNOWN_COUNT; i++) {
        const Column *column = columns_find(columns, KNOWNS[i].id);
        LISTING_ADD(list, column->id, column->unit.id, column_name(list->prose.words, NULL, column),
                    column->unit.label, usual_units(list->prose.job, column->unit.quantity));
    }
}

/* Of the kinds that the model can make. */
static void list_grids(Listing *list, const Conditions *conditions)
{
    Job *job = list->prose.job;
    listing_start(list, "name | keys | example | second", "kind | grid | an example of the first");
    for (int i = 0; KINDS[i]; i++) {
        const Kind *kind = KINDS[i];
        if ((kind->lacks && kind->lacks(conditions->model)) ||
            !*example_grid(job, kind, ROWS, 0, conditions))
            continue;
        for (AxisId id = 0; id < AXIS_COUNT; id++)
            if (kind->keys[id])
                LISTING_ADD(list, kind->name, kind->keys[id],
                            example_grid(job, kind, id, 0, conditions),
                            example_grid(job, kind, id, 1, conditions));
    }
}

/* The charts that the model can be drawn in. */
static void list_drawings(Listing *list, const Conditions *conditions)
{
    listing_start(list, "name | example", "chart | keys to begin with");
    for (int i = 0; CHARTS[i]; i++)
        if (CHARTS[i]->example(conditions->model))
            LISTING_ADD(list, CHARTS[i]->name, CHARTS[i]->example(conditions->model));
}

static void list_constants(Listing *list, const Conditions *conditions)
{
    const Constants *constants = &conditions->model->constants;
    listing_start(list, "name | value | unit | about", "name | value | unit | meaning");
    for (const Constant *at = constants->at; at < constants->at + constants->count; at++)
        LISTING_ADD(list, at->name,
                    isnan(*at->value) ? "" : constant_figures(list->prose.job, *at->value),
                    at->unit, constant_description(list->prose.words, at));
}

/* A list of names has no heading, so that a script can take the first word of each line. */
static const struct {
    const char *name;
    void (*names)(Listing *list);
    void (*headed)(Listing *list, const Conditions *conditions);
} LISTS[] = {{"books", list_books, NULL},         {"models", list_models, NULL},
             {"units", NULL, list_units},         {"columns", NULL, list_columns},
             {"styles", list_styles, NULL},       {"kinds", list_kinds, NULL},
             {"charts", list_charts, NULL},       {"formats", list_formats, NULL},
             {"systems", list_systems, NULL},     {"papers", list_papers, NULL},
             {"languages", list_languages, NULL}, {"properties", NULL, list_properties},
             {"grids", NULL, list_grids},         {"constants", NULL, list_constants},
             {"drawings", NULL, list_drawings},   {"devices", list_devices, NULL}};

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
    Settings settings;
    Conditions conditions;
    const char *format;
    int what = names_find(list_names(job), call->words.at[0]);
    if (what < 0)
        return FAIL_UNKNOWN(job, NOWHERE, "list", call->words.at[0], list_names(job));
    if (!invocation_format(call, "text, json", 0, "text", &format))
        return false;
    Listing list = {prose_new(words_open(job, NULL, false)), same_name(format, "json")};
    if (LISTS[what].names)
        LISTS[what].names(&list);
    else if (invocation_conditions(call, false, &settings, &conditions))
        LISTS[what].headed(&list, &conditions);
    else
        return false;
    const char *text = list.json ? listing_as_json(&list) : prose_as_text(&list.prose);
    return outputs_write_text(call->outputs, NULL,
                              LISTS[what].names && !list.json ? strchr(text, '\n') + 1 : text);
}

const Command LIST_COMMAND = {
    "list",
    "what is built in",
    "{choices}",
    "format, " MODEL_FLAGS,
    1,
    1,
    "  steamtab list books\n"
    "  steamtab list columns --model peabody\n",
    "\n  --model MODEL      the model whose columns, grids or constants to list\n"
    "  --units SYSTEM     the units to show them in\n"
    "  -f FORMAT          text, or json with more particulars\n",
    .run = run,
    list_names};
