#include "cycles/states_table.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/cycle.h"
#include "engine/precision.h"
#include "engine/row.h"

#include <string.h>

static const char KEYS[] = "cycle, note, columns, digits, decimals, figures";

// clang-format off
static const Property OWN[] = {
    {"state",      "",      Q_RATIO,  .type = NAME_CELLS},
    {"dh",         "Δh",    Q_ENERGY, {DECIMALS, 2}, BASIC, .offset = offsetof(Station, change)},
    {"heat",       "q",     Q_ENERGY, {DECIMALS, 2}, BASIC, .offset = offsetof(Station, heat)},
    {"work",       "w",     Q_ENERGY, {DECIMALS, 2}, BASIC, .offset = offsetof(Station, work)},
    {"heat_in",    "q_{i}", Q_ENERGY, {DECIMALS, 2}, BASIC, .offset = offsetof(Station, heat_in)},
    {"net_work",   "w_{n}", Q_ENERGY, {DECIMALS, 2}, BASIC, .offset = offsetof(Station, net_work)},
    {"efficiency", "η",     Q_RATIO,  {DECIMALS, 4}, BASIC, .offset = offsetof(Station, efficiency), .words = "cycle_efficiency"},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.own = OWN};

/* Whatever is not a key is a state. They are solved again for each model that the table is given.
 */
static bool solve(Settings *settings, Table *table)
{
    Job *job = settings->job;
    const Section *section = table->part->section;
    Names keys = text_split(job, text_format(job, "%s, %s", PART_KEYS, KEYS), ',');
    Section states = {section->name, section->id, section->place, {0}};
    Cycle *cycle = NEW(job, Cycle, 1);
    bool closed = false;
    for (int i = 0; i < section->entries.count; i++)
        if (names_find(keys, section->entries.at[i].key) < 0 ||
            same_name(section->entries.at[i].key, "kind"))
            PUSH(job, states.entries, section->entries.at[i]);
    table->cycle = cycle;
    return entry_flag(job, section_entry(section, "cycle"), &closed) &&
           cycle_solve(job, &table->conditions, &states, closed, cycle);
}

static Verdict station_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    (void)job, (void)block;
    const Station *station = &table->cycle->stations.at[(int)at];
    row_fill(table, station, &station->state, at, row);
    row->name = station->name;
    return PRESENT;
}

static const Kind NAMED_STATES = {.name = "states",
                                  .summary = "states of one's own",
                                  .columns = &COLUMNS,
                                  .adapt = solve,
                                  .row = station_row};

/* The totals of a cycle are in every row of its CSV, and on the page in its note. */
static bool read_columns(Settings *settings, Table *table)
{
    Job *job = settings->job;
    const Section *section = table->part->section;
    const Entry *given = section_entry(section, "columns");
    bool closed = table->cycle->closed;
    Columns all = columns_of(job, &COLUMNS, table->conditions.units), chosen;
    Names usual = {0},
          wanted = text_split(
              job, closed ? "p, t, v, h, s, x, dh, heat, work" : "p, t, v, u, h, s, x", ','),
          totals = text_split(job, closed ? "heat_in, net_work, efficiency" : "", ',');
    for (int i = 0; i < wanted.count; i++)
        if (column_is_given(columns_find(all, wanted.at[i]), table->conditions.model))
            PUSH(job, usual, wanted.at[i]);
    Entry entry = given ? *given : entry_of("columns", text_join(job, usual, ", "), section->place);
    if (closed && !column_is_given(columns_find(all, "h"), table->conditions.model))
        return FAIL(
            job, section_entry(section, "cycle")->place,
            "the model %s gives no enthalpy, which a cycle needs; use one that does, such as if97",
            table->conditions.model->name);
    if (!columns_parse(settings, NULL, &entry, &COLUMNS, &table->conditions, &chosen))
        return false;
    if (chosen.count + totals.count >= MOST_COLUMNS)
        return FAIL(job, entry.place, "there are more columns than the limit of %d; ask for fewer",
                    MOST_COLUMNS);
    PUSH(job, table->columns, *columns_find(all, "state"));
    for (int i = 0; i < chosen.count; i++)
        if (chosen.at[i].type != NAME_CELLS)
            PUSH(job, table->columns, chosen.at[i]);
    for (int i = 0; i < totals.count; i++) {
        if (!columns_find(table->columns, totals.at[i]))
            PUSH(job, table->columns, *columns_find(all, totals.at[i]));
        table->implied |= UINT64_C(1)
                          << (columns_find(table->columns, totals.at[i]) - table->columns.at);
    }
    table->detail = columns_detail(table->columns);
    return precision_read(settings, section, &table->columns);
}

bool states_table_read(Settings *settings, Part *part)
{
    Job *job = settings->job;
    Table *table = part->table = NEW(job, Table, 1);
    *table = (Table){.part = part, .kind = &NAMED_STATES, .conditions = part->conditions};
    part->kind = NAMED_STATES.name;
    if (!solve(settings, table))
        return false;
    for (int id = 0; id < AXIS_COUNT; id++)
        table->axes[id].column = -1;
    Axis *rows = &table->axes[ROWS];
    rows->key = "state";
    rows->grid = (Grid){.unit = unit_of(part->conditions.units, Q_RATIO), .place = part->place};
    for (int i = 0; i < table->cycle->stations.count; i++)
        grid_append(job, &rows->grid, (Point){.value = i});
    return read_columns(settings, table);
}
