#include "engine/isobar.h"

#include <math.h>

typedef struct {
    State throttle;
    double exhaust, exhaust_x, heat_drop, steam_rate, efficiency;
} Turbine;

// clang-format off
static const Property OWN[] = {
    {"exhaust",    "p_2", Q_PRESSURE,   {AT_LEAST, 5}, BASIC, .offset = offsetof(Turbine, exhaust)},
    {"steam_rate", "d",   Q_STEAM_RATE, {AT_LEAST, 4}, BASIC, .offset = offsetof(Turbine, steam_rate)},
    {"efficiency", "η_R", Q_RATIO,      {DECIMALS, 4}, BASIC, .offset = offsetof(Turbine, efficiency)},
    {"heat_drop",  "Δh",  Q_ENERGY,     {DECIMALS, 2}, BASIC, .offset = offsetof(Turbine, heat_drop)},
    {"x",          "x_2", Q_RATIO,      {DECIMALS, 4}, BASIC, .offset = offsetof(Turbine, exhaust_x), .words = "exhaust_x"},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.only = "p, t, h, s, superheat", .own = OWN};

static Verdict find_throttle(Job *job, const Table *table, Block *block)
{
    Verdict verdict = isobar_prepare(job, table, block);
    if (verdict == PRESENT)
        verdict = isobar_point(job, table, block, SUBBLOCKS, block->at[SUBBLOCKS], VAPOR_SIDE,
                               &block->start);
    return verdict == PRESENT &&
                   !model_states(table->conditions.model, VAPOR, BASIC, &block->start, 1)
               ? row_unsolved(job, table, block, NAN)
               : verdict;
}

/* The ideal feed pump is isentropic. A model without compressed liquid takes v·Δp for its work. */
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
    double work = 1e3 * condenser.liquid.v * (throttle->p - at);
    if (row_solve(NULL, table, block, at, (Given){GIVEN_P, throttle->p},
                  (Given){GIVEN_S, condenser.liquid.s}, &pumped) == PRESENT)
        work = pumped.h - condenser.liquid.h;
    turbine.exhaust_x = exhaust.x;
    turbine.heat_drop = throttle->h - exhaust.h;
    turbine.steam_rate = 1 / turbine.heat_drop;
    turbine.efficiency = (turbine.heat_drop - work) / (throttle->h - condenser.liquid.h - work);
    row_fill(table, &turbine, throttle, at, row);
    return PRESENT;
}

const Kind STEAM_RATE_KIND = {
    .name = "steam-rate",
    .summary = "steam rate and Rankine efficiency, of p x (t or superheat) x exhaust",
    .keys = {"p", "t, superheat", "exhaust"},
    .columns = &COLUMNS,
    .usual_columns = "steam_rate, efficiency",
    .leading = "p, t",
    .heads = "t",
    .lacks = lacks_enthalpies,
    .block = find_throttle,
    .row = turbine_row,
};
