#include "engine/row.h"

typedef struct {
    State feed; /* at the boiler's pressure */
    double factor;
} Boiler;

// clang-format off
static const Property OWN[] = {
    {"evaporation", "F", Q_RATIO, {DECIMALS, 4}, BASIC, .offset = offsetof(Boiler, factor)},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.only = "p, t", .own = OWN};

static Verdict boiler_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    Saturation feed, steam, standard;
    Verdict verdict = row_saturation(job, table, block, BLOCKS, block->at[BLOCKS], &feed);
    if (verdict == PRESENT)
        verdict = row_saturation(job, table, block, ROWS, at, &steam);
    if (verdict != PRESENT)
        return verdict;
    if (feed.t > steam.t + 0.05)
        return ABSENT;
    if (!model_saturation_at_t(table->conditions.model, from_celsius(100), BASIC, &standard))
        return row_unsolved(job, table, block, at);
    Boiler boiler = {steam.liquid, (steam.vapor.h - feed.liquid.h) / standard.change.h};
    boiler.feed.t = feed.t;
    row_fill(table, &boiler, &boiler.feed, at, row);
    return PRESENT;
}

const Kind EVAPORATION_KIND = {
    .name = "evaporation",
    .summary = "the factor of evaporation of dry steam at p from feed water at t",
    .keys = {[BLOCKS] = "t", [ROWS] = "p"},
    .columns = &COLUMNS,
    .usual_columns = "evaporation",
    .lacks = lacks_enthalpies,
    .row = boiler_row,
};
