/* The catalogue of columns. */
#ifndef STEAMTAB_BOOK_COLUMNS_H
#define STEAMTAB_BOOK_COLUMNS_H

#include "base/number.h"
#include "models/model.h"

#include <math.h>

typedef enum { NUMBER_CELLS, PHASE_CELLS, BASIS_CELLS, NAME_CELLS, TEXT_CELLS } CellType;

/* Where a property appears. */
enum {
    IN_STATES = 1, /* in tables of states */
    IN_SIDES = 2,  /* for each phase on a line, as h_f and h_g */
    IN_CHANGE = 4, /* and for the change between them, as h_fg */
    ON_LINE = 8    /* once on a line; its offset is in the Saturation */
};

/* A row of the catalogue. Its heading is under its id in templates/words. */
typedef struct {
    const char *id, *symbol;
    Quantity quantity;
    Precision precision; /* decimals are those of the inner unit */
    Detail detail;
    size_t offset;
    int where; /* 0 for a kind's own */
    CellType type;
    double (*derive)(const State *state); /* in place of an offset */
    bool (*covers)(double p, double t);   /* where its range is less than the model's */
    const char *words;                    /* its name in templates/words, if the id is taken */
} Property;

/* The columns that a kind of table offers. They are read from a Saturation if there are sides, and
 * else from a record that begins with a State. */
typedef struct {
    const char *sides[3]; /* the suffixes of the denser phase, the change and the vapor */
    const char *only;     /* the properties of the catalogue that it takes; NULL for all */
    const Property *own;  /* the rest of its record, ending with a NULL id; or NULL */
} ColumnSet;

extern const ColumnSet SATURATED_COLUMNS, STATE_COLUMNS;

typedef struct {
    const char *id;
    const char *property; /* the id without a model's name */
    const Property *row;
    const char *side; /* "f" of h_f, or NULL */
    CellType type;
    size_t offset; /* of its value in the record */
    Detail detail;
    Unit unit;
    bool unit_given;
    Precision precision;
    const char *heading; /* of a column of the user's own, or NULL */
    const Model *other;  /* in p@marks, the model that it shows beside the table's */
} Column;

typedef LIST(Column) Columns;

Columns columns_of(Job *job, const ColumnSet *set, const UnitSystem *units);
const Column *columns_find(Columns columns, const char *id);
bool column_is_given(const Column *column, const Model *model);

/* Changes the unit, and with it the number of decimals. */
void column_set_unit(Column *column, Unit unit);

/* The cell of a column that is not of numbers. */
const char *column_word(const Column *column, const State *state);

/* "t [degC]" */
const char *column_header(Job *job, const Column *column);

static inline double column_read(const Column *column, const void *record)
{
    const void *place = (const char *)record + column->offset;
    if (column->row->derive)
        return ((const State *)place)->model ? column->row->derive(place) : NAN;
    return *(const double *)place;
}

#endif
