#include "engine/isobar.h"

#include "base/text.h"
#include <math.h>

typedef struct {
    State throttle;
    double exhaust, exhaust_x, heat_drop, steam_rate, efficiency, heat_rate, pump_work;
} Turbine;

// clang-format off
static const Property OWN[] = {
    {"exhaust",    "p_2", Q_PRESSURE,   {AT_LEAST, 5}, BASIC, .offset = offsetof(Turbine, exhaust)},
    {"steam_rate", "d",   Q_STEAM_RATE, {AT_LEAST, 4}, BASIC, .offset = offsetof(Turbine, steam_rate)},
    {"efficiency", "η_R", Q_RATIO,      {DECIMALS, 4}, BASIC, .offset = offsetof(Turbine, efficiency)},
    {"heat_drop",  "Δh",  Q_ENERGY,     {DECIMALS, 2}, BASIC, .offset = offsetof(Turbine, heat_drop)},
    {"heat_rate",  "q_R", Q_HEAT_RATE,  {AT_LEAST, 5}, BASIC, .offset = offsetof(Turbine, heat_rate)},
    {"pump_work",  "w_p", Q_ENERGY,     {DECIMALS, 2}, BASIC, .offset = offsetof(Turbine, pump_work)},
    {"x",          "x_2", Q_RATIO,      {DECIMALS, 4}, BASIC, .offset = offsetof(Turbine, exhaust_x), .words = "exhaust_x"},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.only = "p, t, h, total_heat, s, superheat", .own = OWN};

static const char *lacks(const Model *model)
{
    return or_else(lacks_enthalpies(model),
                   isnan(model_midway(model, BASIC).vapor.s) ? "entropy" : NULL);
}

static bool adapt(Settings *settings, Table *table)
{
    if (table->conditions.model->formulation->states)
        return true;
    section_set(settings->job, &table->usual_grids, entry_of("superheat", "0", table->part->place));
    PUSH(settings->job, table->notes, "notes.own_heats");
    return true;
}

/* A model without superheated steam has only dry saturated steam at the throttle. */
static Verdict find_dry_steam(Job *job, const Table *table, Block *block)
{
    Saturation line;
    if (!axis_is_of(&table->axes[SUBBLOCKS], Q_DEGREES) || block->at[SUBBLOCKS] != 0) {
        if (job)
            FAIL(job, table->axes[SUBBLOCKS].grid.place,
                 "the model %s gives no superheated steam; leave out this grid, for dry saturated "
                 "steam",
                 table->conditions.model->name);
        return OUTSIDE;
    }
    Verdict verdict = row_saturation(job, table, block, BLOCKS, block->at[BLOCKS], &line);
    if (verdict == PRESENT)
        block->start = line.vapor;
    return verdict;
}

static Verdict find_throttle(Job *job, const Table *table, Block *block)
{
    if (!table->conditions.model->formulation->states)
        return find_dry_steam(job, table, block);
    Verdict verdict = isobar_prepare(job, table, block);
    if (verdict == PRESENT)
        verdict = isobar_point(job, table, block, SUBBLOCKS, block->at[SUBBLOCKS], VAPOR_SIDE,
                               &block->start);
    return verdict == PRESENT &&
                   !model_states(table->conditions.model, VAPOR, BASIC, &block->start, 1)
               ? row_unsolved(job, table, block, NAN)
               : verdict;
}

/* The ideal feed pump is isentropic. A model without compressed liquid takes v·Δp for its work. One
 * without enthalpies works in q + x·r, whose drop is net of that work already. */
static Verdict turbine_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    Turbine turbine = {.throttle = block->start, .exhaust = at};
    const State *throttle = &block->start;
    Saturation condenser;
    State exhaust, pumped;
    if (at >= throttle->p * (1 - 1e-12))
        return ABSENT;
    Verdict verdict = row_saturation(job, table, block, ROWS, at, &condenser);
    if (verdict == PRESENT)
        verdict = row_solve(job, table, block, at, (Given){GIVEN_P, at},
                            (Given){GIVEN_S, throttle->s}, &exhaust);
    if (verdict != PRESENT)
        return verdict;
    bool in_heats = isnan(throttle->h);
    turbine.pump_work = table->conditions.model->own_work * condenser.liquid.v * (throttle->p - at);
    if (!in_heats)
        turbine.pump_work = row_solve(NULL, table, block, at, (Given){GIVEN_P, throttle->p},
                                      (Given){GIVEN_S, condenser.liquid.s}, &pumped) == PRESENT
                                ? pumped.h - condenser.liquid.h
                                : 1e3 * condenser.liquid.v * (throttle->p - at);
    double work = in_heats ? 0 : turbine.pump_work;
    turbine.exhaust_x = exhaust.x;
    turbine.heat_drop = heat_content(throttle) - heat_content(&exhaust);
    turbine.steam_rate = 1 / turbine.heat_drop;
    turbine.efficiency = (turbine.heat_drop - work) /
                         (heat_content(throttle) - heat_content(&condenser.liquid) - work);
    turbine.heat_rate = 1 / turbine.efficiency;
    row_fill(table, &turbine, throttle, at, row);
    return PRESENT;
}

const Kind STEAM_RATE_KIND = {
    .name = "steam-rate",
    .summary = "steam rate and Rankine efficiency, of p x (t or superheat) x exhaust",
    .keys = {"p", "t, superheat", "exhaust"},
    .examples = {[BLOCKS] = "20, 40 bar | 300, 600 psia",
                 [SUBBLOCKS] = "400, 450 degC | 750, 850 degF",
                 [ROWS] = "0.05, 0.1, 0.2, 0.5, 1:5:1 bar | 1, 2, 5, 10:70:10 psia"},
    .columns = &COLUMNS,
    .usual_columns = "steam_rate, efficiency",
    .leading = "p, t",
    .heads = "t",
    .lacks = lacks,
    .adapt = adapt,
    .block = find_throttle,
    .row = turbine_row,
};
