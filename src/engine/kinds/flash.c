#include "engine/row.h"

typedef struct {
    State condensate;
    double exhaust, flash;
} Flash;

// clang-format off
static const Property OWN[] = {
    {"exhaust", "p_2", Q_PRESSURE, {AT_LEAST, 5}, BASIC, .offset = offsetof(Flash, exhaust)},
    {"flash",   "x",   Q_RATIO,    {DECIMALS, 3}, BASIC, .offset = offsetof(Flash, flash)},
    {0},
};
// clang-format on

static const ColumnSet COLUMNS = {.only = "p, t", .own = OWN};

static Verdict flash_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    Saturation before, after;
    Verdict verdict = row_saturation(job, table, block, BLOCKS, block->at[BLOCKS], &after);
    if (verdict == PRESENT)
        verdict = row_saturation(job, table, block, ROWS, at, &before);
    if (verdict != PRESENT)
        return verdict;
    if (before.p <= after.p * (1 + 1e-12))
        return ABSENT;
    Flash flash = {before.liquid, after.p,
                   (heat_content(&before.liquid) - heat_content(&after.liquid)) / after.change.h};
    row_fill(table, &flash, &flash.condensate, at, row);
    return PRESENT;
}

const Kind FLASH_KIND = {
    .name = "flash",
    .summary = "the share of saturated water at p that flashes at exhaust",
    .keys = {[BLOCKS] = "exhaust", [ROWS] = "p"},
    .examples = {[BLOCKS] = "0, 0.5, 1, 2 barg | 0, 5, 15, 30 psig",
                 [ROWS] = "1:20:1 barg | 20:300:20 psig"},
    .columns = &COLUMNS,
    .usual_columns = "flash[%]",
    .triangular = true,
    .lacks = lacks_enthalpies,
    .row = flash_row,
};
