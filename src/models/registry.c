#include "models/registry.h"

#include "base/names.h"
#include "base/paths.h"
#include "base/text.h"
#include "config.h"
#include "models/landmarks.h"
#include "models/mesh.h"
#include "models/shared/potential.h"
#include "units/parse.h"
#include <math.h>

#define DECLARE(NAME) extern const Formulation NAME##_FORMULATION;
#define ADDRESS(NAME) &NAME##_FORMULATION,
EACH_FORMULATION(DECLARE)
static const Formulation *const FORMULATIONS[] = {EACH_FORMULATION(ADDRESS)};

/* The blank forms that a user's own substance fills in. They are bases, but not models. */
static bool is_blank_form(const char *name)
{
    return name_is_among(name, "vapor|helmholtz");
}

Names model_names(Job *job)
{
    Names all = template_names(job, "constants"), names = {0};
    for (int i = 0; i < all.count; i++)
        if (!is_blank_form(all.at[i]))
            PUSH(job, names, all.at[i]);
    return names;
}

const char *model_name_of(Job *job, const char *written)
{
    const Template *file = template_find("constants", written);
    Names names = file ? (Names){0} : model_names(job);
    for (int i = 0; i < names.count; i++) {
        Sections sections;
        (void)inifile_built_in(job, template_find("constants", names.at[i]), &sections);
        const Entry *aliases = section_entry(inifile_section(sections, "model"), "aliases");
        if (name_is_among(written, names.at[i]) ||
            (aliases && name_is_among(written, aliases->value)))
            return names.at[i];
    }
    return file ? file->name : written;
}

static void take_text(const Section *identity, const char *key, const char **field)
{
    const Entry *entry = section_entry(identity, key);
    if (entry)
        *field = entry->text;
}

static bool apply_file(Job *job, Model *model, Sections sections)
{
    const Section *identity = inifile_section(sections, "model");
    const Entry *form = section_entry(identity, "formulation"),
                *units = section_entry(identity, "units");
    for (int i = 0; form && i < COUNT(FORMULATIONS); i++)
        if (same_name(FORMULATIONS[i]->name, form->value))
            model->formulation = FORMULATIONS[i];
    if (form && model->formulation && model->formulation->declare)
        model->formulation->declare(job, model);
    take_text(identity, "title", &model->title);
    take_text(identity, "short_title", &model->short_title);
    take_text(identity, "ice_title", &model->ice_title);
    take_text(identity, "substance", &model->substance);
    take_text(identity, "summary", &model->summary);
    take_text(identity, "caution", &model->caution);
    take_text(identity, "reservation", &model->reservation);
    take_text(identity, "aliases", &model->aliases);
    take_text(identity, "headings", &model->headings);
    take_text(identity, "successor", &model->successor);
    take_text(identity, "datum", &model->datum);
    take_text(identity, "method", &model->method);
    take_text(identity, "style", &model->style);
    take_text(identity, "columns", &model->columns);
    take_text(identity, "state_columns", &model->state_columns);
    return (!units || unit_system_parse(job, units->place, units->value, &model->units)) &&
           constants_define(job, &model->constants, inifile_section(sections, "constants"));
}

static bool load_built_in(Job *job, Model *model)
{
    Sections own, inherited;
    if (!inifile_built_in(job, template_find("constants", model->name), &own))
        return false;
    const Entry *base = section_entry(inifile_section(own, "model"), "base");
    if (base && !(inifile_built_in(job, template_find("constants", base->value), &inherited) &&
                  apply_file(job, model, inherited)))
        return false;
    return apply_file(job, model, own);
}

/* Its heats and volumes go into the system that such a temperature and pressure belong with. */
static bool take_own_units(Job *job, const Section *identity, Model *model)
{
    const Entry *entries[] = {section_entry(identity, "t_unit"), section_entry(identity, "p_unit")};
    Unit *units = NEW(job, Unit, 2);
    if (!entries[0] && !entries[1])
        return true;
    for (int i = 0; i < 2; i++) {
        units[i] = unit_of(model->units, i ? Q_PRESSURE : Q_TEMPERATURE);
        if (entries[i] && !unit_parse(job, entries[i]->place, entries[i]->value, units[i].quantity,
                                      PLAIN_BASIS, &units[i]))
            return false;
        if (entries[i] && unit_is_relative(&units[i]))
            return FAIL(job, entries[i]->place,
                        "a vapor's own unit is of absolute pressure; ask for gauge in a table, as "
                        "in p[psig]");
    }
    const char *system = fabs(units[0].factor * 1.8 - 1) < 1e-9 ? "us"
                         : text_ends(units[1].id, "Pa") || text_ends(units[1].id, "bar")
                             ? "si"
                             : model->units->name;
    UnitSystem *own = NEW(job, UnitSystem, 1);
    if (!unit_system_parse(job, NOWHERE, system, &model->units))
        return false;
    *own = *model->units;
    own->own[0] = &units[0], own->own[1] = &units[1];
    model->units = own;
    return true;
}

static bool name_own_vapor(Job *job, const ModelRequest *request, Model *model)
{
    if (!request->identity)
        return FAIL(job, request->place,
                    "'%s' is a blank form; give its constants with --constants FILE (%s)",
                    model->name,
                    model->formulation->takes_terms ? "'steamtab constants r134a' writes a pattern"
                                                    : "'steamtab fit' writes one");
    model->substance = path_stem(job, request->identity->place.file);
    take_text(request->identity, "substance", &model->substance);
    model->users_own = true;
    model->short_title = model->substance;
    model->title =
        text_fill(job, model->title, (const char *[]){"substance", model->substance, NULL});
    return take_own_units(job, request->identity, model);
}

const Model *model_on_datum(Job *job, const Model *model, const char *datum)
{
    Model *moved = NEW(job, Model, 1);
    *moved = *model;
    moved->mesh = NULL;
    return model->formulation->take_datum && model->formulation->take_datum(job, moved, datum)
               ? moved
               : NULL;
}

/* That of the request, or else of the user's constants file, or else the model's own. */
static bool choose_datum(Job *job, const ModelRequest *request, Model *model)
{
    const Entry *entry =
        request->datum ? request->datum : section_entry(request->identity, "datum");
    Names all = text_split(job, DATUMS, ','), possible = {0};
    Place place = entry ? entry->place : model->origin;
    int choice;
    model->datum_chosen = entry;
    if (!names_choose(job, place, "datum", entry ? entry->value : model->datum, DATUMS, &choice))
        return false;
    if (model->formulation->take_datum(job, model, all.at[choice]))
        return true;
    for (int i = 0; i < all.count; i++)
        if (model_on_datum(job, model, all.at[i]))
            PUSH(job, possible, all.at[i]);
    return FAIL(job, place,
                "%s is never a saturated liquid at the state of the datum %s; choose the datum %s",
                model->substance, all.at[choice], text_join(job, possible, " or "));
}

static bool apply_changes(Job *job, const ModelRequest *request, Model *model)
{
    const Section *changes = &request->changes;
    model->origin = request->identity        ? request->identity->place
                    : changes->entries.count ? changes->entries.at->place
                                             : request->place;
    for (int i = 0; i < changes->entries.count; i++)
        if (!constants_change(job, &model->constants, &changes->entries.at[i],
                              model->formulation->takes_terms))
            return false;
    for (int i = 0; i < model->constants.count; i++)
        model->changed |= model->constants.at[i].changed;
    return true;
}

bool model_open(Job *job, const ModelRequest *request, Model **opened)
{
    const Template *file = template_find("constants", model_name_of(job, request->name));
    /* These are a letter or two from a model's name, and are no slips for it. */
    if (name_is_among(request->name, "methanol|ethane|propene|propanol|propyne"))
        return FAIL(job, request->place,
                    "there is no model of %s; see 'steamtab list models', or give its equation in "
                    "a constants file with base = helmholtz",
                    request->name);
    if (!file)
        return FAIL_UNKNOWN(job, request->place, "model", request->name, model_names(job));
    Model *model = *opened = NEW(job, Model, 1);
    *model = (Model){.name = file->name, .substance = "steam", .gas = NAN, .own_work = 1e3};
    if (!load_built_in(job, model) ||
        (is_blank_form(file->name) && !name_own_vapor(job, request, model)))
        return false;
    const Formulation *formulation = model->formulation;
    if (formulation->borrows &&
        !model_open_plain(job, NOWHERE, formulation->borrows, NULL, &model->companion))
        return false;
    model->traits = formulation->traits;
    model->authors_units = model->units;
    model->line_p = (Range){NAN, NAN};
    if (request->units)
        model->units = request->units;
    landmarks_begin(model);
    if (!apply_changes(job, request, model) || !formulation->prepare(job, model))
        return false;
    if (formulation->saturation_pressure)
        model->line_p = (Range){formulation->saturation_pressure(model, model->line.low),
                                formulation->saturation_pressure(model, model->line.high)};
    if (formulation->take_datum && !choose_datum(job, request, model))
        return false;
    if (!formulation->surfaces || model->changed || request->unmeshed)
        return true;
    const Model *guide = model;
    if (formulation->surfaces->guide &&
        !model_open_plain(job, NOWHERE, formulation->surfaces->guide, NULL, &guide))
        return false;
    model->mesh = guide == model ? mesh_lay(job, model) : guide->mesh;
    return true;
}

bool model_open_plain(Job *job, Place place, const char *name, const UnitSystem *units,
                      const Model **model)
{
    Model *opened = NULL;
    bool done =
        model_open(job, &(ModelRequest){.name = name, .place = place, .units = units}, &opened);
    *model = opened;
    return done;
}

bool model_request_parse(Job *job, const char *path, Sections sections, ModelRequest *request,
                         const char **base)
{
    if (!inifile_check_sections(job, sections, "model, constants"))
        return false;
    const Section *changes = inifile_section(sections, "constants");
    request->identity = inifile_section(sections, "model");
    if (!section_check_keys(job, request->identity, "base, substance, t_unit, p_unit, datum"))
        return false;
    const Entry *entry = section_entry(request->identity, "base");
    if (!entry)
        return FAIL(job, request->identity ? request->identity->place : ((Place){path, 1}),
                    "the file does not say whose constants these are; begin it with [model] and a "
                    "line such as base = goodenough");
    *base = model_name_of(job, entry->value);
    if (!template_find("constants", *base))
        return FAIL_UNKNOWN(job, entry->place, "model", entry->value,
                            template_names(job, "constants"));
    for (int i = 0; i < request->identity->entries.count && !is_blank_form(*base); i++) {
        const Entry *own = &request->identity->entries.at[i];
        if (own != entry && !same_name(own->key, "datum"))
            return FAIL(job, own->place,
                        "only a new vapor names its %s; remove the line, or write base = vapor or "
                        "base = helmholtz",
                        own->key);
    }
    if (changes && !changes->entries.count)
        return FAIL(job, changes->place,
                    "[constants] is empty; add lines such as J = 778.17, or remove the heading");
    if (changes)
        request->changes = *changes;
    return true;
}
