/* The catalogue of columns. */
#ifndef STEAMTAB_BOOK_COLUMNS_H
#define STEAMTAB_BOOK_COLUMNS_H

#include "base/number.h"
#include "models/model.h"

/* Which record a table's columns are read from: a Saturation for the first two, else a Process. */
typedef enum {
    SATURATED_COLUMNS,
    SUBLIMATION_COLUMNS,
    STATE_COLUMNS,
    TURBINE_COLUMNS,
    FLASH_COLUMNS,
    BOILER_COLUMNS
} Family;

/* A state, and what comes of leading steam from it. A State alone will do for STATE_COLUMNS. */
typedef struct {
    State state;
    double exhaust, exhaust_x, heat_drop, steam_rate, efficiency, flash, evaporation;
} Process;

typedef enum { NUMBER_CELLS, PHASE_CELLS, BASIS_CELLS } CellType;

/* A heading in three parts, each rich text. Neighbours with the same group share it. */
typedef struct {
    const char *group, *words, *symbol;
} Heading;

typedef struct {
    const char *id;
    const char *property; /* the id without a model's name */
    Heading heading;
    CellType type;
    size_t offset; /* of its value in the record */
    Detail detail;
    Unit unit;
    bool unit_given;
    Precision precision;
    const Model *other; /* in p@marks, the model that it shows beside the table's */
} Column;

typedef LIST(Column) Columns;

Columns columns_of(Job *job, Family family, const UnitSystem *units);
const Column *columns_find(Columns columns, const char *id);
bool column_is_given(const Column *column, Family family, const Model *model);

/* Changes the unit, and with it the number of decimals. */
void column_set_unit(Column *column, Unit unit);

/* "t [degC]" */
const char *column_header(Job *job, const Column *column);

static inline double column_read(const Column *column, const void *record)
{
    return *(const double *)(const void *)((const char *)record + column->offset);
}

#endif
