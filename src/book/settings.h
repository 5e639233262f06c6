/* Decides which model, constants, units and style each part of a book gets, and opens each once. */
#ifndef STEAMTAB_BOOK_SETTINGS_H
#define STEAMTAB_BOOK_SETTINGS_H

#include "book/columns.h"
#include "book/style.h"
#include "models/registry.h"

#define USUAL_MODEL "if97"

typedef struct {
    const char *path, *base;
    ModelRequest request;
    bool used;
} ConstantsFile;

typedef struct {
    Model *model;
    const ConstantsFile *file;
    const UnitSystem *units;
    const char *datum; /* as it was asked for; "" if none was */
} OpenModel;

typedef struct {
    Job *job;
    const Section *book;    /* [book], or NULL */
    const Section *flags;   /* which override it, or NULL */
    const Section *sets;    /* from --set, or NULL */
    const char *main_model; /* the one that --set means */
    bool tolerant;          /* of constants that make nonsense, so that they can be looked into */
    Names sets_used;
    LIST(ConstantsFile *) files;
    LIST(OpenModel) models;
    LIST(const Style *) styles;
} Settings;

/* What a table, a chart or a single state is computed with. */
typedef struct {
    const Model *model;
    const UnitSystem *units;
    double barometer; /* MPa */
    Unit barometer_unit;
    bool barometer_given;
    const char *altitude;         /* "1500 m", if the barometer comes from one; or NULL */
    const char *barometer_column; /* the heading of a log's column that takes its place; or NULL */
    Ambient ambient;
} Conditions;

/* What units are read with under these conditions. */
static inline UnitBasis conditions_basis(const Conditions *conditions)
{
    return model_basis(conditions->model, conditions->barometer);
}

/* The entry of the part's own section (which may be NULL), or else the flags', or else the book's.
 */
const Entry *settings_entry(const Settings *settings, const Section *own, const char *key);

/* Which model a part uses, and where that is written. `own` is its section, or NULL. */
bool settings_model_name(Settings *settings, const Section *own, const char **name, Place *place);

/* Opens the model `name` with whatever constants apply to the part, or finds it open. Fails if
 * they make nonsense, unless the settings are tolerant. */
bool settings_model(Settings *settings, const Section *own, Place place, const char *name,
                    const UnitSystem *units, const Model **model);

/* The part's model, units, barometer and ambient. */
bool settings_conditions(Settings *settings, const Section *own, Conditions *conditions);

/* The style that is asked for, or else the model's own. */
bool settings_style(Settings *settings, const Section *own, const Model *model,
                    const Style **style);

/* Fails if a constants file a --set or a datum applied to nothing. */
bool settings_check_used(const Settings *settings);

#endif
