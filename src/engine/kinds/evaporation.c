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

static const char *lacks(const Model *model)
{
    return model->line_p.high < STANDARD_ATMOSPHERE || model->line_p.low > STANDARD_ATMOSPHERE
               ? "boiling point under one atmosphere"
               : lacks_enthalpies(model);
}

static bool adapt(Settings *settings, Table *table)
{
    if (table->conditions.model->traits.other_substance)
        PUSH(settings->job, table->notes, "notes.own_boiling");
    return true;
}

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
    const Model *model = table->conditions.model;
    bool other = model->traits.other_substance;
    if (saturation_at(model, other, other ? STANDARD_ATMOSPHERE : from_celsius(100), BASIC,
                      &standard) != PRESENT)
        return row_unsolved(job, table, block, at);
    Boiler boiler = {steam.liquid,
                     (heat_content(&steam.vapor) - heat_content(&feed.liquid)) / standard.change.h};
    boiler.feed.t = feed.t;
    row_fill(table, &boiler, &boiler.feed, at, row);
    return PRESENT;
}

const Kind EVAPORATION_KIND = {
    .name = "evaporation",
    .summary = "the factor of evaporation of dry steam at p from feed water at t",
    .keys = {[BLOCKS] = "t", [ROWS] = "p"},
    .examples =
        {[BLOCKS] = "20:100:20 degC | 60:210:30 degF", [ROWS] = "0:20:1 barg | 0:300:20 psig"},
    .columns = &COLUMNS,
    .usual_columns = "evaporation",
    .lacks = lacks,
    .adapt = adapt,
    .row = boiler_row,
};
