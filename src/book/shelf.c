#include "book/shelf.h"

#include "base/names.h"
#include "base/text.h"
#include "models/sanity.h"
#include "system/files.h"

#include <string.h>

const Entry *shelf_entry(const Shelf *shelf, const Section *own, const char *key)
{
    const Entry *entry = section_entry(own, key);
    if (!entry)
        entry = section_entry(shelf->flags, key);
    return entry ? entry : section_entry(shelf->book, key);
}

/* `*file` is NULL if the section names none. */
static bool constants_of(Shelf *shelf, const Section *section, ConstantsFile **file)
{
    Job *job = shelf->job;
    const Entry *entry = section_entry(section, "constants");
    *file = NULL;
    if (!entry)
        return true;
    const char *path = path_beside(job, entry->place, entry->value);
    for (int i = 0; i < shelf->files.count; i++)
        if (strcmp(shelf->files.at[i]->path, path) == 0)
            *file = shelf->files.at[i];
    if (*file)
        return true;
    *file = NEW(job, ConstantsFile, 1);
    (*file)->path = path;
    /* A flag may put another model or file in the place of the book's own. */
    (*file)->used = section == shelf->book && (section_entry(shelf->flags, "model") ||
                                               section_entry(shelf->flags, "constants"));
    PUSH(job, shelf->files, *file);
    Sections sections;
    return inifile_read(job, entry->place, path, &sections) &&
           model_request_parse(job, path, sections, &(*file)->request, &(*file)->base);
}

bool shelf_model_name(Shelf *shelf, const Section *own, const char **name, Place *place)
{
    const Section *namers[] = {own, own, shelf->flags, shelf->book, shelf->flags, shelf->book};
    static const bool BY_FILE[] = {false, true, false, false, true, true};
    *name = "if97";
    *place = NOWHERE;
    for (int i = 0; i < COUNT(namers); i++) {
        const Entry *entry = section_entry(namers[i], BY_FILE[i] ? "constants" : "model");
        ConstantsFile *file = NULL;
        if (BY_FILE[i] && !constants_of(shelf, namers[i], &file))
            return false;
        if (entry) {
            *name = file ? file->base : entry->value;
            *place = entry->place;
            break;
        }
    }
    return true;
}

/* "J=778" is for the main model, and "ether.sigma=0.0014" for the one named. */
static void apply_sets(Shelf *shelf, const char *name, Section *changes)
{
    for (int i = 0; shelf->sets && i < shelf->sets->entries.count; i++) {
        Entry entry = shelf->sets->entries.at[i];
        const char *dot = strchr(entry.key, '.');
        if (!same_name(name, dot ? text_copy(shelf->job, entry.key, (size_t)(dot - entry.key))
                                 : shelf->main_model))
            continue;
        names_add(shelf->job, &shelf->sets_used, entry.key);
        entry.key = dot ? dot + 1 : entry.key;
        section_set(shelf->job, changes, entry);
    }
}

bool shelf_model(Shelf *shelf, const Section *own, Place place, const char *name,
                 const UnitSystem *units, const Model **model)
{
    Job *job = shelf->job;
    const Section *rising[] = {shelf->book, own, shelf->flags};
    ConstantsFile *chosen = NULL;
    for (int i = 0; i < COUNT(rising); i++) {
        ConstantsFile *file;
        if (!constants_of(shelf, rising[i], &file))
            return false;
        if (file && same_name(file->base, name)) {
            chosen = file;
            file->used = true;
        }
    }
    for (const OpenModel *open = shelf->models.at;
         open && open < shelf->models.at + shelf->models.count; open++) {
        *model = open->model;
        if (same_name(open->model->name, name) && open->file == chosen &&
            (open->units == units || open->model->units == units))
            return true;
    }
    if (!shelf->main_model)
        shelf->main_model = name;
    ModelRequest request = {.name = name,
                            .place = place,
                            .units = units,
                            .identity = chosen ? chosen->request.identity : NULL};
    for (int i = 0; chosen && i < chosen->request.changes.entries.count; i++)
        PUSH(job, request.changes.entries, chosen->request.changes.entries.at[i]);
    apply_sets(shelf, name, &request.changes);
    Model *opened;
    if (!model_open(job, &request, &opened) ||
        !(shelf->tolerant || model_require_sense(job, opened)))
        return false;
    PUSH(job, shelf->models, ((OpenModel){opened, chosen, units}));
    *model = opened;
    return true;
}

static bool read_barometer(Job *job, const Entry *entry, Basis *basis)
{
    Unit unit = unit_of(basis->units, Q_PRESSURE);
    basis->barometer = STANDARD_ATMOSPHERE;
    if (entry && !quantity_parse(job, entry->place, entry->value, STANDARD_ATMOSPHERE, &unit,
                                 &basis->barometer))
        return false;
    if (entry &&
        (unit_is_relative(&unit) || !(basis->barometer >= 0.01 && basis->barometer <= 0.2)))
        return FAIL(job, entry->place,
                    "a barometer of %s is not the absolute pressure of the air; give one from 100 "
                    "to 2000 mbar with its unit, as in 29.4 inHg",
                    quantity_text(job, &unit, basis->barometer));
    basis->barometer_text =
        text_format(job, entry ? "a barometer of %s" : "the standard atmosphere, %s",
                    quantity_text(job, &unit, basis->barometer));
    return true;
}

bool shelf_basis(Shelf *shelf, const Section *own, Basis *basis)
{
    Job *job = shelf->job;
    const Entry *units = shelf_entry(shelf, own, "units");
    const char *name;
    Place place;
    *basis = (Basis){0};
    if ((units && !unit_system_parse(job, units->place, units->value, &basis->units)) ||
        !shelf_model_name(shelf, own, &name, &place) ||
        !shelf_model(shelf, own, place, name, basis->units, &basis->model))
        return false;
    basis->units = basis->model->units;
    return read_barometer(job, shelf_entry(shelf, own, "barometer"), basis);
}

bool shelf_style(Shelf *shelf, const Section *own, const Model *model, const Style **style)
{
    const Entry *entry = shelf_entry(shelf, own, "style");
    const char *name = entry ? entry->value : model->style;
    for (int i = 0; i < shelf->styles.count; i++) {
        *style = shelf->styles.at[i];
        if (strcmp((*style)->name, name) == 0)
            return true;
    }
    if (!style_load(shelf->job, entry ? entry->place : NOWHERE, name, style))
        return false;
    PUSH(shelf->job, shelf->styles, *style);
    return true;
}

bool shelf_check_used(const Shelf *shelf)
{
    Job *job = shelf->job;
    Names names = {0};
    for (int i = 0; i < shelf->models.count; i++)
        names_add(job, &names, shelf->models.at[i].model->name);
    for (int i = 0; i < shelf->files.count; i++) {
        const ConstantsFile *file = shelf->files.at[i];
        if (!file->used)
            return FAIL(job, section_entry(file->request.identity, "base")->place,
                        "these constants are for %s, and the work asked for uses only %s; change "
                        "the base, or the model",
                        file->base, text_join(job, names, ", "));
    }
    for (int i = 0; shelf->sets && i < shelf->sets->entries.count; i++) {
        const Entry *entry = &shelf->sets->entries.at[i];
        if (names_find(shelf->sets_used, entry->key) < 0)
            return FAIL(job, entry->place,
                        "'%s' is for a model that is not in use; write NAME=VALUE, or "
                        "MODEL.NAME=VALUE with one of %s",
                        entry->key, text_join(job, names, ", "));
    }
    return true;
}
