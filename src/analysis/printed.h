/* A printed table that someone has typed or scanned: its columns, its rows and its cells. */
#ifndef STEAMTAB_ANALYSIS_PRINTED_H
#define STEAMTAB_ANALYSIS_PRINTED_H

#include "readings/input_table.h"

enum { MOST_PROOFED_ROWS = 100000, MOST_PROOFED_COLUMNS = 60 };

/* What is wrong with a column as a whole. Those before COPY_OF_COLUMN can be put right. */
typedef enum {
    NO_FAULT,
    POWER_OF_TEN,
    OTHER_UNIT,
    OTHER_PROPERTY,
    OTHER_DATUM,
    COPY_OF_COLUMN,
    UNEXPLAINED_FAULT
} FaultKind;

typedef struct {
    FaultKind kind;
    double amount;    /* the power of ten; the shift of datum, as printed; or the usual miss */
    const char *name; /* of the other unit, property or column */
} ColumnFault;

typedef struct {
    int field;
    Known what;
    const char *side;   /* "f", "fg" or "g"; or NULL */
    bool side_is_weak;  /* as PrintedHeading has it */
    bool of_saturation; /* it is headed as Tsat or Psat are */
    const char *id;     /* of our column */
    Unit unit;          /* as headed */
    bool has_unit;      /* or else that is the system's */
    int block;          /* the columns of one block are of one state in each row */
    bool is_argument;
    bool derived;        /* it was computed from the rounded figures of other columns */
    bool told_by_values; /* its heading left its unit or its phase open */
    ColumnFault fault;
    /* What its figures are compared as. They are `id` and `unit` unless it has a fault. */
    const char *true_id;
    Unit true_unit;
} PrintedColumn;

typedef enum {
    NOTHING_PRINTED, /* a blank, a dash or a word */
    FIGURE_PRINTED,
    GARBLED_FIGURE, /* it has digits, and is no figure */
    AT_SATURATION   /* "Sat." */
} PrintedKind;

typedef struct {
    double value;      /* as printed; NaN unless it is a figure */
    double resolution; /* a unit in its last place */
    double worth;      /* what it is good to: that, or more if it is derived */
    PrintedKind kind;
} PrintedCell;

/* A pressure that heads some columns. */
typedef struct {
    int field;
    double p;         /* MPa */
    const char *text; /* "1 MPa" */
} Isobar;

typedef LIST(Isobar) Isobars;

typedef struct {
    const Record *record;
    PrintedCell *cells; /* one for each column */
    Isobars isobars;    /* those that stand over it, from the left */
} PrintedRow;

/* Where an argument comes from, if not from a column. */
enum { FROM_ISOBAR = -1, FROM_CONSTANT = -2 };

typedef struct {
    int arguments[2]; /* for each, the index of its column, or one of the two above */
    int last_field;
} PrintedBlock;

typedef struct {
    InputTable input;
    bool saturated;     /* and so of one argument */
    Known arguments[2]; /* the second is unused if it is saturated */
    double constant;    /* the value of an argument that is FROM_CONSTANT, in inner units */
    double molar_mass;  /* by which any molar units were read */
    LIST(PrintedColumn) columns;
    LIST(PrintedBlock) blocks;
    LIST(PrintedRow) rows;
    Names isobar_texts; /* of all the isobars that head it */
    int figures;        /* in the columns that are not arguments */
} Printed;

static inline int printed_argument_count(const Printed *printed)
{
    return printed->saturated ? 1 : 2;
}

/* The arguments of one block in a row, in inner units. Returns false if the row does not fix a
 * state there. A temperature is NaN in a row that has "Sat." for it. */
bool printed_arguments(const Printed *printed, const PrintedRow *row, int block, Given given[2]);

/* The same table with no more than `most` rows, evenly taken, and with its own list of columns. */
Printed printed_sample(Job *job, const Printed *printed, int most);

/* The heading of a column as the user wrote it. */
const char *printed_title(const Printed *printed, int field);

#endif
