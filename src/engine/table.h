/* A table as its keys describe it, the rows that come of it, and what a kind of table declares. */
#ifndef STEAMTAB_ENGINE_TABLE_H
#define STEAMTAB_ENGINE_TABLE_H

#include "book/book.h"
#include "book/column_list.h"
#include "book/grid.h"

/* A table runs down its rows; a two-way table does so once for each point of BLOCKS, or each pair
 * of points of BLOCKS and SUBBLOCKS. */
typedef enum { BLOCKS, SUBBLOCKS, ROWS, AXIS_COUNT } AxisId;

typedef struct {
    const char *key; /* NULL if the kind has no such axis */
    Grid grid;
    int column; /* the one that prints its points as written, or -1 */
} Axis;

/* Blocks that have rows of their own. The grid of rows is then all of theirs together. */
typedef struct {
    int *of_block; /* each point of BLOCKS belongs to a group; NULL if the table has none */
    bool *rows;    /* for each group, whether it has each point of ROWS */
    bool parted;   /* the user has drawn the lines between the groups */
} Groups;

typedef struct Table {
    const Part *part;
    const struct Kind *kind;
    Conditions conditions; /* the part's, unless the kind or an erratum has changed the model */
    Axis axes[AXIS_COUNT];
    Groups groups;
    Columns columns;
    bool has_rivals;           /* some column is another model's */
    Section usual_grids;       /* that the kind supplies, if the user gives none */
    const char *usual_columns; /* if the user names none; NULL leaves it to the model and style */
    int stub;                  /* the column that the page sets as the argument */
    uint64_t heads, implied; /* a bit a column: it heads its block, or follows from those that do */
    uint64_t matrices;       /* the same: CSV and XLSX give it a grid of its own */
    int page_only;           /* how many columns at the end are left out of CSV and XLSX */
    const struct Cycle *cycle; /* its states, if the user has named them; else NULL */
    Detail detail;
    double tolerance; /* of automatic steps */
    Names notes;      /* by their names in templates/words */
    bool lenient;     /* rows that the model does not cover are left out, not refused */
} Table;

/* A row's slot is the index of its grid point, or one of these for an isobar's saturated states. */
enum { LIQUID_SLOT = -2, VAPOR_SLOT = -1 };

/* How a cell's number is written: by its column's precision, or as a landmark; otherwise the value
 * is the number of decimals that its grid point was written with. */
enum { BY_COLUMN = -1, AS_LANDMARK = -2 };

typedef struct {
    int block, slot;
    double at; /* its place on the row axis, in inner units */
    Phase phase;
    bool conjecture;
    const void *record;          /* that a column of names or terms reads its cell from */
    const char *basis;           /* the word for its doubt, or "equations" */
    uint64_t doubted;            /* a bit for each column that comes of a doubtful state */
    bool too_cold;               /* some column's own formula is extrapolated for it */
    double values[MOST_COLUMNS]; /* in the columns' units */
    signed char decimals[MOST_COLUMNS];
} Row;

typedef struct {
    double at[ROWS]; /* its place on the other axes, in inner units */
    Divide divide;
    Range temperatures;
    State start; /* that its rows are led from */
} Block;

typedef enum {
    PRESENT,
    ABSENT,  /* left out by the definition of the kind */
    OUTSIDE, /* of the model's range */
    UNSOLVED
} Verdict;

/* The sides of the saturation line that a table of isobars shows. */
enum { LIQUID_SIDE = 1 << LIQUID, VAPOR_SIDE = 1 << VAPOR, BOTH_SIDES = LIQUID_SIDE | VAPOR_SIDE };

/* Where `job` is not NULL, OUTSIDE and UNSOLVED fail it with a message that names the point. */
typedef struct Kind {
    const char *name, *summary;       /* its title is under its name in templates/words */
    const char *keys[AXIS_COUNT];     /* for each axis, the keys of which one gives its grid */
    const char *examples[AXIS_COUNT]; /* for water, a grid for each key: in SI | in US units | … */
    const ColumnSet *columns;
    const char *usual_columns;
    const char *leading; /* columns that begin each row of its CSV, before those of its axes */
    const char *heads;   /* columns that head a block on the page, beside that of BLOCKS */
    int sides;           /* of a table of isobars; else 0 */
    bool triangular;     /* blocks of very different lengths may stand side by side */
    /* What a model would need to make it, or NULL if it can. */
    const char *(*lacks)(const Model *model);
    /* Fits the table to its model, before its grids are read, and adds its notes. */
    bool (*adapt)(Settings *settings, Table *table);
    /* Completes a block, whose `at` is set. This and the two above may be NULL. */
    Verdict (*block)(Job *job, const Table *table, Block *block);
    Verdict (*row)(Job *job, const Table *table, const Block *block, double at, Row *row);
} Kind;

/* Whether it has blocks, such as isobars. */
static inline bool table_is_two_way(const Table *table)
{
    return table->axes[BLOCKS].key;
}
/* A log's table has no grids: its rows come once, from a file. */
static inline bool table_is_swept(const Table *table)
{
    return table->axes[ROWS].key;
}

/* How many of its columns CSV and XLSX have. */
static inline int table_data_columns(const Table *table)
{
    return table->columns.count - table->page_only;
}

/* An axis that the kind lacks counts as one point. */
static inline int axis_count(const Axis *axis)
{
    return axis->key ? axis->grid.count : 1;
}
static inline bool axis_is_of(const Axis *axis, Quantity quantity)
{
    return axis->grid.unit.quantity == quantity;
}
static inline int table_blocks(const Table *table)
{
    return axis_count(&table->axes[BLOCKS]) * axis_count(&table->axes[SUBBLOCKS]);
}

/* How many points its grids have in all. It is a double, since grids that are too large are
 * counted too. */
static inline double table_states(const Table *table)
{
    return (double)axis_count(&table->axes[BLOCKS]) * axis_count(&table->axes[SUBBLOCKS]) *
           axis_count(&table->axes[ROWS]);
}

/* The group of rows that a block has; 0 if the table has no groups. */
static inline int table_group(const Table *table, int block)
{
    return table->groups.of_block
               ? table->groups.of_block[block / axis_count(&table->axes[SUBBLOCKS])]
               : 0;
}

/* Whether that point of the row grid is in the block's group. */
static inline bool block_has_slot(const Table *table, int block, int slot)
{
    return !table->groups.rows ||
           table->groups.rows[table_group(table, block) * table->axes[ROWS].grid.count + slot];
}

/* Of a two-way table: the first column that heads its blocks. */
static inline int table_block_column(const Table *table)
{
    return __builtin_ctzll(table->heads);
}

/* Whether the page sets the column under the heads, beside the stub. */
static inline bool column_in_body(const Table *table, int column)
{
    return column != table->stub && !((table->heads | table->implied) >> column & 1);
}

#endif
