#include "book/settings.h"

#include "base/names.h"
#include "base/text.h"
#include "models/sanity.h"
#include "system/files.h"

#include "base/templates.h"
#include "units/quantity.h"
#include <math.h>
#include <string.h>

const Entry *settings_entry(const Settings *settings, const Section *own, const char *key)
{
    const Entry *entry = section_entry(own, key);
    if (!entry)
        entry = section_entry(settings->flags, key);
    return entry ? entry : section_entry(settings->book, key);
}

/* `*file` is NULL if the section names none. */
static bool constants_of(Settings *settings, const Section *section, ConstantsFile **file)
{
    Job *job = settings->job;
    const Entry *entry = section_entry(section, "constants");
    *file = NULL;
    if (!entry)
        return true;
    const char *path = path_beside(job, entry->place, entry->value);
    for (int i = 0; i < settings->files.count; i++)
        if (strcmp(settings->files.at[i]->path, path) == 0)
            *file = settings->files.at[i];
    if (*file)
        return true;
    *file = NEW(job, ConstantsFile, 1);
    (*file)->path = path;
    /* A flag may put another model or file in the place of the book's own. */
    (*file)->used = section == settings->book && (section_entry(settings->flags, "model") ||
                                                  section_entry(settings->flags, "constants"));
    PUSH(job, settings->files, *file);
    Sections sections;
    return inifile_read(job, entry->place, path, &sections) &&
           model_request_parse(job, path, sections, &(*file)->request, &(*file)->base);
}

bool settings_model_name(Settings *settings, const Section *own, const char **name, Place *place)
{
    const Section *namers[] = {own,           own, settings->flags, settings->book, settings->flags,
                               settings->book};
    static const bool BY_FILE[] = {false, true, false, false, true, true};
    *name = USUAL_MODEL;
    *place = NOWHERE;
    for (int i = 0; i < COUNT(namers); i++) {
        const Entry *entry = section_entry(namers[i], BY_FILE[i] ? "constants" : "model");
        ConstantsFile *file = NULL;
        if (BY_FILE[i] && !constants_of(settings, namers[i], &file))
            return false;
        if (entry) {
            *name = file ? file->base : model_name_of(settings->job, entry->value);
            *place = entry->place;
            break;
        }
    }
    return true;
}

/* "J=778" is for the main model, and "ether.sigma=0.0014" for the one named. */
static void apply_sets(Settings *settings, const char *name, Section *changes)
{
    for (int i = 0; settings->sets && i < settings->sets->entries.count; i++) {
        Entry entry = settings->sets->entries.at[i];
        const char *dot = strchr(entry.key, '.');
        if (!same_name(name,
                       dot ? model_name_of(settings->job, text_copy(settings->job, entry.key,
                                                                    (size_t)(dot - entry.key)))
                           : settings->main_model))
            continue;
        names_add(settings->job, &settings->sets_used, entry.key);
        entry.key = dot ? dot + 1 : entry.key;
        section_set(settings->job, changes, entry);
    }
}

/* A model whose datum is fixed takes no other. One that is asked of a whole book is for the fluids
 * in it, and is checked at the end. */
static bool check_datum(Job *job, const Entry *datum, const Model *model)
{
    return !datum || model->formulation->take_datum ||
           same_name(datum->value, or_else(model->datum, "")) ||
           FAIL(job, datum->place,
                "the datum of %s is fixed by its source; remove this one, which is for fluids such "
                "as r134a",
                model->name);
}

/* American tables have a datum of their own, so a book may name one for each system. */
static const Entry *datum_of(const Settings *settings, const Section *own, const UnitSystem *units)
{
    const Entry *usual = settings_entry(settings, own, "datum"),
                *american = section_entry(settings->book, "datum.us");
    bool overridden = usual && usual != section_entry(settings->book, "datum");
    return american && !overridden && units && same_name(units->name, "us") ? american : usual;
}

static void tell_of_successor(Job *job, Place place, const Model *model)
{
    if (!model->successor || place_is_built_in(place))
        return;
    const char *told =
        text_format(job, "the model %s is Regnault's, of the 1860s; today's %s is %s", model->name,
                    model->substance, model->successor);
    job_note(job, NOWHERE, told);
    PUSH(job, job->reminders, ((Reminder){model->name, told}));
}

bool settings_model(Settings *settings, const Section *own, Place place, const char *name,
                    const UnitSystem *units, const Model **model)
{
    Job *job = settings->job;
    const Section *rising[] = {settings->book, own, settings->flags};
    const Entry *datum = datum_of(settings, own, units);
    const char *datum_name = datum ? datum->value : "";
    ConstantsFile *chosen = NULL;
    name = model_name_of(job, name);
    for (int i = 0; i < COUNT(rising); i++) {
        ConstantsFile *file;
        if (!constants_of(settings, rising[i], &file))
            return false;
        if (file && same_name(file->base, name)) {
            chosen = file;
            file->used = true;
        }
    }
    for (const OpenModel *open = settings->models.at;
         open && open < settings->models.at + settings->models.count; open++) {
        *model = open->model;
        if (same_name(open->model->name, name) && open->file == chosen &&
            (open->units == units || open->model->units == units) &&
            same_name(open->datum, datum_name))
            return true;
    }
    if (!settings->main_model)
        settings->main_model = name;
    ModelRequest request = {.name = name,
                            .place = place,
                            .units = units,
                            .datum = datum,
                            .identity = chosen ? chosen->request.identity : NULL};
    for (int i = 0; chosen && i < chosen->request.changes.entries.count; i++)
        PUSH(job, request.changes.entries, chosen->request.changes.entries.at[i]);
    apply_sets(settings, name, &request.changes);
    Model *opened;
    if (!model_open(job, &request, &opened) ||
        !(settings->tolerant || model_require_sense(job, opened)))
        return false;
    if (!check_datum(job, section_entry(request.identity, "datum"), opened))
        return false;
    tell_of_successor(job, place, opened);
    PUSH(job, settings->models, ((OpenModel){opened, chosen, units, datum_name}));
    *model = opened;
    return true;
}

static bool read_barometer(Job *job, const Entry *entry, Conditions *conditions)
{
    Unit unit = unit_of(conditions->units, Q_PRESSURE);
    conditions->barometer = STANDARD_ATMOSPHERE;
    if (entry && !quantity_parse(job, entry->place, entry->value, PLAIN_BASIS, &unit,
                                 &conditions->barometer))
        return false;
    if (entry && (unit_is_relative(&unit) ||
                  !(conditions->barometer >= 0.01 && conditions->barometer <= 0.2)))
        return FAIL(job, entry->place,
                    "a barometer of %s is not the absolute pressure of the air; give one from 100 "
                    "to 2000 mbar with its unit, as in 29.4 inHg",
                    quantity_text(job, &unit, conditions->barometer));
    conditions->barometer_unit = unit;
    conditions->barometer_given = entry;
    return true;
}

/* The troposphere of the standard atmosphere (ISO 2533). */
static bool read_altitude(Job *job, const Entry *entry, Conditions *conditions)
{
    Unit unit = {.quantity = Q_LENGTH, .id = "", .label = "", .factor = 1};
    double height;
    if (!quantity_parse(job, entry->place, entry->value, PLAIN_BASIS, &unit, &height))
        return false;
    if (!*unit.id)
        return FAIL(job, entry->place, "the altitude %.40s has no unit; write it with m or ft",
                    entry->value);
    if (!(height >= -500 && height <= 11000))
        return FAIL(job, entry->place,
                    "an altitude of %s is beyond the limits of -500 and 11,000 m; give the "
                    "barometer instead",
                    quantity_text(job, &unit, height));
    conditions->barometer = STANDARD_ATMOSPHERE * pow(1 - 2.25577e-5 * height, 5.25588);
    conditions->barometer_unit = unit_of(conditions->units, Q_PRESSURE);
    conditions->barometer_given = true;
    conditions->altitude = quantity_text(job, &unit, height);
    return true;
}

static bool read_air(Settings *settings, const Section *own, Conditions *conditions)
{
    const Section *levels[] = {own, settings->flags, settings->book};
    for (int i = 0; i < COUNT(levels); i++) {
        const Entry *barometer = section_entry(levels[i], "barometer"),
                    *altitude = section_entry(levels[i], "altitude");
        if (barometer && altitude)
            return FAIL(settings->job, altitude->place,
                        "both a barometer and an altitude are given; keep the barometer if it was "
                        "measured");
        if (barometer || altitude)
            return altitude ? read_altitude(settings->job, altitude, conditions)
                            : read_barometer(settings->job, barometer, conditions);
    }
    return read_barometer(settings->job, NULL, conditions);
}

static bool read_ambient(Settings *settings, const Section *own, Conditions *conditions)
{
    const Entry *entry = settings_entry(settings, own, "ambient");
    /* In [states], "ambient = p=1 atm, t=20 C" is a state of that name. */
    if (own && same_name(own->name, "states") && entry && strchr(entry->value, '='))
        entry = settings_entry(settings, NULL, "ambient");
    conditions->ambient = USUAL_AMBIENT;
    return !entry || ambient_parse(settings->job, entry, conditions->units, &conditions->ambient);
}

bool settings_conditions(Settings *settings, const Section *own, Conditions *conditions)
{
    Job *job = settings->job;
    const Entry *units = settings_entry(settings, own, "units");
    const char *name;
    Place place;
    *conditions = (Conditions){0};
    if ((units && !unit_system_parse(job, units->place, units->value, &conditions->units)) ||
        !settings_model_name(settings, own, &name, &place) ||
        !settings_model(settings, own, place, name, conditions->units, &conditions->model) ||
        !check_datum(job, section_entry(own, "datum"), conditions->model))
        return false;
    conditions->units = conditions->model->units;
    return read_air(settings, own, conditions) && read_ambient(settings, own, conditions);
}

static bool apply_ink(const Settings *settings, const Style **style)
{
    const Entry *ink = settings_entry(settings, NULL, "ink");
    int choice = 1;
    if (ink && !names_choose(settings->job, ink->place, "ink", ink->value, "black, color, colour",
                             &choice))
        return false;
    if (choice == 0) {
        Style *black = NEW(settings->job, Style, 1);
        *black = **style;
        black->colour = false;
        black->black_ink = true;
        *style = black;
    }
    return true;
}

bool settings_style(Settings *settings, const Section *own, const Model *model, const Style **style)
{
    const Entry *entry = settings_entry(settings, own, "style");
    const char *name = entry ? entry->value : model->style;
    Place place = entry ? entry->place : NOWHERE;
    const char *source = style_source(settings->job, place, name);
    for (int i = 0; i < settings->styles.count; i++) {
        *style = settings->styles.at[i];
        if (strcmp((*style)->source, source) == 0)
            return true;
    }
    if (!style_load(settings->job, place, name, style) || !apply_ink(settings, style))
        return false;
    PUSH(settings->job, settings->styles, *style);
    return true;
}

bool settings_check_used(const Settings *settings)
{
    Job *job = settings->job;
    Names names = {0};
    bool has_fluid = false;
    for (int i = 0; i < settings->models.count; i++) {
        names_add(job, &names, settings->models.at[i].model->name);
        has_fluid |= settings->models.at[i].model->formulation->take_datum != NULL;
    }
    if (!has_fluid && names.count &&
        !check_datum(job, settings_entry(settings, NULL, "datum"), settings->models.at->model))
        return false;
    for (int i = 0; i < settings->files.count; i++) {
        const ConstantsFile *file = settings->files.at[i];
        if (!file->used)
            return FAIL(job, section_entry(file->request.identity, "base")->place,
                        "these constants are for %s, and the work asked for uses only %s; change "
                        "the base, or the model",
                        file->base, text_join(job, names, ", "));
    }
    for (int i = 0; settings->sets && i < settings->sets->entries.count; i++) {
        const Entry *entry = &settings->sets->entries.at[i];
        if (names_find(settings->sets_used, entry->key) < 0)
            return FAIL(job, entry->place,
                        "'%s' is for a model that is not in use; write NAME=VALUE, or "
                        "MODEL.NAME=VALUE with one of %s",
                        entry->key, text_join(job, names, ", "));
    }
    return true;
}
