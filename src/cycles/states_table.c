#include "cycles/states_table.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/assumed.h"
#include "cycles/plant_table.h"
#include "cycles/totals.h"
#include "engine/row.h"

#define OF_STATION(member) .offset = offsetof(Station, member)

// clang-format off
static const Property OWN[] = {
    {"state",           "",        Q_RATIO,      OF_STATION(name),    .type = NAME_CELLS},
    {"process",         "",        Q_RATIO,      OF_STATION(process), .type = TERM_CELLS},
    {"dh",              "Δh",      Q_ENERGY,     {DECIMALS, 2}, OF_STATION(change)},
    {"heat",            "q",       Q_ENERGY,     {DECIMALS, 2}, OF_STATION(heat)},
    {"work",            "w",       Q_ENERGY,     {DECIMALS, 2}, OF_STATION(work)},
    {"flow",            "y",       Q_RATIO,      {DECIMALS, 4}, OF_STATION(flow)},

    {"heat_in",         "q_{i}",   Q_ENERGY,     {DECIMALS, 2}, OF_STATION(totals.heat_in)},
    {"heat_out",        "q_{o}",   Q_ENERGY,     {DECIMALS, 2}, OF_STATION(totals.heat_out)},
    {"net_work",        "w_{n}",   Q_ENERGY,     {DECIMALS, 2}, OF_STATION(totals.net_work)},
    {"efficiency",      "η",       Q_RATIO,      {DECIMALS, 4}, OF_STATION(totals.efficiency), .words = "cycle_efficiency"},
    {"cop",             "ε_{c}",   Q_RATIO,      {DECIMALS, 4}, OF_STATION(totals.cop)},
    {"cop_heating",     "ε_{h}",   Q_RATIO,      {DECIMALS, 4}, OF_STATION(totals.cop_heating)},
    {"back_work_ratio", "r_{b}",   Q_RATIO,      {AT_LEAST, 4}, OF_STATION(totals.back_work_ratio)},
    {"heat_rate",       "",        Q_HEAT_RATE,  {AT_LEAST, 5}, OF_STATION(totals.heat_rate),  .words = "cycle_heat_rate"},
    {"steam_rate",      "",        Q_STEAM_RATE, {AT_LEAST, 5}, OF_STATION(totals.steam_rate), .words = "cycle_steam_rate"},
    {"heat_input",      "Q_{i}",   Q_POWER,      {AT_LEAST, 5}, OF_STATION(totals.heat_input)},
    {"net_power",       "P_{n}",   Q_POWER,      {AT_LEAST, 5}, OF_STATION(totals.net_power)},
    {0},
};
// clang-format on

const ColumnSet STATION_COLUMNS = {.own = OWN};

static Verdict station_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    (void)job, (void)block;
    const Station *station = &table->cycle->stations.at[(int)at];
    row_fill(table, station, &station->state, at, row);
    return PRESENT;
}

static const Kind NAMED_STATES = {.name = "states",
                                  .summary = "states of one's own",
                                  .columns = &STATION_COLUMNS,
                                  .adapt = plant_table_solve,
                                  .row = station_row};

bool table_is_of_states(const Table *table)
{
    return table->kind == &NAMED_STATES;
}

static bool is_total(const Column *column)
{
    return !column->row->where && column->offset >= offsetof(Station, totals);
}

/* Without steps, the CSV has the three totals alone, so that its header is the same for any cycle.
 */
static void add_totals(Job *job, Table *table)
{
    const Cycle *cycle = table->cycle;
    if (cycle->closed || cycle->steps.count)
        plant_table_add(job, table,
                        cycle->closed ? "heat_in, net_work, efficiency" : "heat_in, net_work");
    if (cycle->closed && cycle->steps.count)
        plant_table_add(job, table,
                        cycle->consumes ? "cop, cop_heating"
                        : table->conditions.model->traits.other_substance
                            ? "back_work_ratio, heat_rate"
                            : "back_work_ratio, heat_rate, steam_rate");
    if (step_with_flow(cycle))
        plant_table_add(job, table, "heat_input, net_power");
}

bool states_table_assumes(const Table *table)
{
    const Cycle *cycle = table->cycle;
    return table_is_of_states(table) && !cycle->steps.count &&
           (cycle->closed || columns_find(table->columns, "heat") ||
            columns_find(table->columns, "work") || columns_find(table->columns, "process"));
}

static void write_notes(Job *job, const Table *table)
{
    const Cycle *cycle = table->cycle;
    int ambient = station_find(cycle, "ambient");
    if (states_table_assumes(table))
        assumed_note_undecided(job, cycle);
    if (cycle->consumes && !columns_find(table->columns, "cop"))
        job_note(job, table->part->place,
                 "this cycle consumes work, so it has no efficiency; to have its coefficients of "
                 "performance in CSV too, add cop and cop_heating to its columns");
    if (ambient >= 0 && columns_find(table->columns, "exergy"))
        job_note(job, cycle->stations.at[ambient].entry->place,
                 "this is read as a state; to reckon exergy from it, write it as in ambient = 25 "
                 "C, 1 atm");
}

static const char *usual_columns(const Cycle *cycle)
{
    if (cycle->steps.count)
        return "p, t, v, u, h, s, x, flow";
    return cycle->closed ? "p, t, v, h, s, x, dh, heat, work" : "p, t, v, u, h, s, x";
}

/* The totals are in every row of the CSV, and on the page under the caption. */
bool states_table_read(Settings *settings, Part *part)
{
    Job *job = settings->job;
    if (!plant_table_open(settings, part, &NAMED_STATES))
        return false;
    Table *table = part->table;
    const Model *model = table->conditions.model;
    if (table->cycle->closed &&
        !column_is_given(
            columns_find(columns_of(job, &STATION_COLUMNS, table->conditions.units), "h"), model))
        return FAIL(
            job, part->plant.closed->place,
            "the model %s gives no enthalpy, which a cycle needs; use one that does, such as if97",
            model->name);
    plant_table_count_rows(job, table, table->cycle->stations.count);
    plant_table_add(job, table, "state");
    if (!plant_table_choose(settings, table, usual_columns(table->cycle)))
        return false;
    add_totals(job, table);
    if (states_table_assumes(table) && !columns_find(table->columns, "process")) {
        plant_table_add(job, table, "process");
        table->page_only = 1;
    }
    if (!plant_table_finish(settings, table))
        return false;
    for (int i = 0; i < table->columns.count; i++)
        table->implied |= (uint64_t)is_total(&table->columns.at[i]) << i;
    write_notes(job, table);
    return true;
}
