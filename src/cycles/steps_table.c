#include "cycles/steps_table.h"

#include "cycles/plant_table.h"
#include "cycles/totals.h"
#include "engine/row.h"

#define OF_STREAM(member) .offset = offsetof(Stream, member)

// clang-format off
static const Property OWN[] = {
    {"step",       "",      Q_RATIO,  OF_STREAM(step_name),   .type = TITLE_CELLS},
    {"device",     "",      Q_RATIO,  OF_STREAM(device_name), .type = TERM_CELLS},
    {"from",       "",      Q_RATIO,  OF_STREAM(from_name),   .type = NAME_CELLS},
    {"to",         "",      Q_RATIO,  OF_STREAM(to_name),     .type = NAME_CELLS},
    {"flow",       "y",     Q_RATIO,  {DECIMALS, 4}, OF_STREAM(flow)},
    {"heat",       "q",     Q_ENERGY, {DECIMALS, 2}, OF_STREAM(heat)},
    {"work",       "w",     Q_ENERGY, {DECIMALS, 2}, OF_STREAM(work)},
    {"duty",       "q_{x}", Q_ENERGY, {DECIMALS, 2}, OF_STREAM(duty)},
    {"efficiency", "η_{s}", Q_RATIO,  {DECIMALS, 4}, OF_STREAM(efficiency), .words = "isentropic_efficiency"},
    {"mass_flow",  "m",     Q_FLOW,   {AT_LEAST, 5}, OF_STREAM(mass_flow)},
    {"heat_flow",  "Q",     Q_POWER,  {AT_LEAST, 5}, OF_STREAM(heat_flow)},
    {"power",      "P",     Q_POWER,  {AT_LEAST, 5}, OF_STREAM(power)},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.only = "", .own = OWN};

static Verdict stream_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    (void)job, (void)block;
    const Stream *stream = &table->cycle->streams.at[(int)at];
    const State *from = &inlet_of(table->cycle, stream)->state,
                *to = &outlet_of(table->cycle, stream)->state;
    row_fill(table, stream, from->conjecture ? from : to, at, row);
    return PRESENT;
}

static const Kind NAMED_STEPS = {.name = "steps",
                                 .summary = "the steps between them",
                                 .columns = &COLUMNS,
                                 .adapt = plant_table_solve,
                                 .row = stream_row};

bool table_is_of_steps(const Table *table)
{
    return table->kind == &NAMED_STEPS;
}

/* The same decimals down a column, and enough for five figures of its greatest value. */
static void add_rate(Job *job, Table *table, const char *id, const Unit *unit)
{
    plant_table_add(job, table, id);
    Column *column = &table->columns.at[table->columns.count - 1];
    double greatest = 0;
    if (unit)
        column->unit = *unit;
    for (int i = 0; i < table->cycle->streams.count; i++)
        greatest =
            fmax(greatest, fabs(unit_from_inner(
                               &column->unit, column_read(column, &table->cycle->streams.at[i]))));
    double decimals = greatest > 0 ? 4 - floor(log10(greatest)) : 0;
    column->precision = (Precision){DECIMALS, (int)fmin(fmax(decimals, unit ? 0 : 1), 15)};
}

/* A column is left out if no stream has anything in it. */
static void add_telling_columns(Job *job, Table *table)
{
    const Cycle *cycle = table->cycle;
    const Step *measured = step_with_flow(cycle);
    bool exchanges = false, works = false;
    for (int i = 0; i < cycle->streams.count; i++) {
        exchanges |= !isnan(cycle->streams.at[i].duty);
        works |= !isnan(cycle->streams.at[i].efficiency);
    }
    if (works)
        plant_table_add(job, table, "efficiency");
    if (exchanges)
        plant_table_add(job, table, "duty");
    if (measured) {
        add_rate(job, table, "mass_flow", &measured->flow_unit);
        add_rate(job, table, "heat_flow", NULL);
        add_rate(job, table, "power", NULL);
    }
}

bool steps_table_read(Settings *settings, Part *part)
{
    Job *job = settings->job;
    if (!plant_table_open(settings, part, &NAMED_STEPS))
        return false;
    Table *table = part->table;
    plant_table_count_rows(job, table, table->cycle->streams.count);
    plant_table_add(job, table, "step, device, from, to");
    if (!plant_table_choose(settings, table, "flow, heat, work"))
        return false;
    if (!section_entry(part->section, "columns"))
        add_telling_columns(job, table);
    return plant_table_finish(settings, table);
}
