/* The built-in models. Each is a file in templates/constants, which names its formulation. */
#ifndef STEAMTAB_MODELS_REGISTRY_H
#define STEAMTAB_MODELS_REGISTRY_H

#include "models/model.h"

/* What the user asked for. Any part may be absent. */
typedef struct {
    const char *name;
    Place place;
    const UnitSystem *units;
    const Entry *datum;      /* it counts only for a model whose datum may be chosen */
    bool unmeshed;           /* few states are wanted, so the quick solver is not worth preparing */
    const Section *identity; /* [model] of a constants file */
    Section changes;
} ModelRequest;

/* Reads the model's constants, applies the user's changes, and prepares it. Fails on an unknown
 * model or constant. */
bool model_open(Job *job, const ModelRequest *request, Model **model);

/* The same with no changes. */
bool model_open_plain(Job *job, Place place, const char *name, const UnitSystem *units,
                      const Model **model);

/* A copy on another of DATUMS, with no mesh; NULL if it cannot have that datum. */
const Model *model_on_datum(Job *job, const Model *model, const char *datum);

/* Those of the built-in models. */
Names model_names(Job *job);

/* The model's own name for any of its usual ones; any other comes back as it is. */
const char *model_name_of(Job *job, const char *written);

/* Fills in `identity` and `changes` from a constants file, and returns its base. */
bool model_request_parse(Job *job, const char *path, Sections sections, ModelRequest *request,
                         const char **base);

#endif
