/* A table as its keys describe it, resolved and checked, but not yet computed. */
#ifndef STEAMTAB_BOOK_TABLE_H
#define STEAMTAB_BOOK_TABLE_H

#include "book/grid.h"
#include "book/settings.h"

enum { MOST_COLUMNS = 64 };

typedef enum {
    SATURATED,
    SUBLIMATION,
    SUPERHEATED,
    COMPRESSED,
    SINGLE_PHASE,
    ENTROPY,
    STEAM_RATE,
    FLASH,
    EVAPORATION,
    KIND_COUNT
} KindId;

/* A table runs down its rows; a two-way table does so once for each point of BLOCKS, or each pair
 * of points of BLOCKS and SUBBLOCKS. */
typedef enum { BLOCKS, SUBBLOCKS, ROWS, AXIS_COUNT } AxisId;

typedef struct {
    const char *name, *title, *summary;
    Family family;
    const char *keys[AXIS_COUNT]; /* for each axis, the keys of which one gives its grid */
    const char *leading;          /* the columns that begin each row of its CSV */
    const char *columns;          /* by default; NULL leaves it to the style */
} Kind;

extern const Kind KINDS[KIND_COUNT];

typedef struct {
    const char *key; /* NULL if the kind has no such axis */
    Grid grid;
    int column; /* the one that prints its points as written, or -1 */
} Axis;

typedef struct {
    const char *id, *title, *note;
    Place place;
    const Section *section;
    KindId kind;
    Conditions conditions;
    const Style *style;
    Axis axes[AXIS_COUNT];
    Columns columns;
    int stub; /* the column that the page sets as the argument */
    Detail detail;
    double tolerance; /* of automatic steps */
    bool appendix;
    bool lenient; /* rows that the model does not cover are left out, not refused */
} Table;

/* Every key of a [table] section, comma-separated. */
extern const char TABLE_KEYS[];

bool table_build(Settings *settings, const Section *section, Table *table);

/* The same table, in the same units, on other settings' models. `*usable` says whether the new
 * model can make this kind of table at all. */
bool table_rebind(Settings *settings, const Table *table, Table *other, bool *usable);

/* Parses "p[psig], t, h_g" against the columns that `conditions` gives. */
bool columns_parse(Settings *settings, const Section *section, const Entry *entry, Family family,
                   const Conditions *conditions, Columns *columns);
bool digits_parse(Job *job, const Entry *entry, Columns *columns);

static inline const Kind *table_kind(const Table *table)
{
    return &KINDS[table->kind];
}
static inline bool table_is_two_way(const Table *table)
{
    return table->axes[BLOCKS].key;
}
static inline int axis_count(const Axis *axis)
{
    return axis->key ? axis->grid.count : 1;
}
static inline int table_blocks(const Table *table)
{
    return axis_count(&table->axes[BLOCKS]) * axis_count(&table->axes[SUBBLOCKS]);
}
double table_states(const Table *table);

#endif
