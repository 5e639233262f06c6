/* Columns: a property of the catalogue with its unit and precision, and how to read its value. */
#ifndef STEAMTAB_BOOK_COLUMNS_H
#define STEAMTAB_BOOK_COLUMNS_H

#include "book/ambient.h"
#include "book/properties.h"

#include <math.h>

/* The columns that a kind of table offers. They are read from a Saturation if there are sides, and
 * else from a record that begins with a State. */
typedef struct {
    const char *sides[3]; /* the suffixes of the denser phase, the change and the vapor */
    const char *only;     /* the properties of the catalogue that it takes; NULL for all */
    const Property *own;  /* the rest of its record, ending with a NULL id; or NULL */
    bool with_line;       /* a set of states that also has the saturation line at their pressure */
} ColumnSet;

/* Those of the saturation line, and those of single states. */
extern const ColumnSet SATURATED_COLUMNS, STATE_COLUMNS;

/* For a state that is looked up by itself: those of states, and h_fg and the rest of the line's. */
extern const ColumnSet LOOKUP_COLUMNS;

typedef struct {
    const char *id;
    const char *property; /* the id without a model's name */
    const Property *row;
    const char *side; /* "f" of h_f, or NULL */
    CellType type;
    size_t offset;     /* of its value in the record */
    bool beside_state; /* its record is a State, and it is read from the line at that pressure */
    Detail detail;
    Unit unit;
    bool unit_given;
    bool of_any_fluid; /* its model is not of water, so its head must not speak of steam */
    Precision precision;
    const char *heading; /* of a column of the user's own, or NULL */
    const char *point;   /* "inlet" of a log's inlet.h, or NULL */
    const Model *other;  /* in p@marks, the model that it shows beside the table's */
    DeadState dead;      /* if its row is `of_ambient` */
} Column;

typedef LIST(Column) Columns;

/* Every column of the set, in the system's units, whether or not a given model has it. */
Columns columns_of(Job *job, const ColumnSet *set, const UnitSystem *units);

/* The first column with this id, in any letter case; or NULL. */
const Column *columns_find(Columns columns, const char *id);

/* Whether the model gives the column at all. It computes a trial state, so it is not for inner
 * loops. */
bool column_is_given(const Column *column, const Model *model);

/* The most detail that any of the columns needs. */
Detail columns_detail(Columns columns);

/* Changes the unit, and with it the number of decimals. */
void column_set_unit(Column *column, Unit unit);

/* Whether the column has a value for the state only by extrapolation of its own formula. */
static inline bool column_is_extrapolated(const Column *column, const State *state)
{
    const OwnRange *range = column->row->range;
    return range && !column->beside_state && state->t < range->extrapolated_below &&
           range->covers(state->p, state->t);
}

/* Whether any of the columns is. */
bool columns_are_extrapolated(Columns columns, const State *state);

/* The word for a state in the column `basis`, where it is shown with these columns. */
const char *basis_word(Columns shown, const State *state);

/* The cell of a column that is not of numbers. `shown` are all the columns beside it. */
const char *column_word(const Column *column, Columns shown, const State *state);

/* "t [degC]" */
const char *column_header(Job *job, const Column *column);

/* column_read() for a column that is `beside_state`. */
double column_read_beside(const Column *column, const State *state);

/* The value in inner units, or NaN. `record` is a Saturation, or begins with a State, as the
 * column's set says. */
static inline double column_read(const Column *column, const void *record)
{
    const void *place = (const char *)record + column->offset;
    if (column->beside_state)
        return column_read_beside(column, record);
    if (column->row->of_ambient)
        return exergy_of(place, &column->dead);
    if (column->row->derive_on_line)
        return column->row->derive_on_line(record);
    if (column->row->derive)
        return ((const State *)place)->model ? column->row->derive(place) : NAN;
    return *(const double *)place;
}

#endif
