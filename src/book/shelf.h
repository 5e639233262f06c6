/* Decides which model, constants, units and style each part of a book gets, and opens each once. */
#ifndef STEAMTAB_BOOK_SHELF_H
#define STEAMTAB_BOOK_SHELF_H

#include "book/style.h"
#include "models/registry.h"

typedef struct {
    const char *path, *base;
    ModelRequest request;
    bool used;
} ConstantsFile;

typedef struct {
    Model *model;
    const ConstantsFile *file;
    const UnitSystem *units;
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
} Shelf;

/* What a table, a chart or a single state is computed with. */
typedef struct {
    const Model *model;
    const UnitSystem *units;
    double barometer;           /* MPa */
    const char *barometer_text; /* as the page names it */
} Basis;

/* The entry of the part's own section (which may be NULL), or else the flags', or else the book's.
 */
const Entry *shelf_entry(const Shelf *shelf, const Section *own, const char *key);

bool shelf_model_name(Shelf *shelf, const Section *own, const char **name, Place *place);
bool shelf_model(Shelf *shelf, const Section *own, Place place, const char *name,
                 const UnitSystem *units, const Model **model);
bool shelf_basis(Shelf *shelf, const Section *own, Basis *basis);
bool shelf_style(Shelf *shelf, const Section *own, const Model *model, const Style **style);

/* Fails if a constants file or a --set applied to nothing. */
bool shelf_check_used(const Shelf *shelf);

#endif
