#include "engine/row.h"

#include <math.h>

static const char *lacks(const Model *model)
{
    return isnan(model_midway(model, BASIC).vapor.s) ? "entropy" : NULL;
}

static bool adapt(Settings *settings, Table *table)
{
    (void)settings;
    if (!table->conditions.model->formulation->states)
        table->usual_columns = "x, total_heat, v";
    return true;
}

static Verdict entropy_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    return row_of_pair(job, table, block, GIVEN_S, at, row);
}

const Kind ENTROPY_KIND = {
    .name = "entropy",
    .summary = "quality or superheat, h and v, of p x s or t x s",
    .keys = {[BLOCKS] = "p, t", [ROWS] = "s"},
    .examples = {[BLOCKS] = "1, 5, 10 bar | 15, 75, 150 psia",
                 [ROWS] = "5:6.5:0.1 kJ/(kg K) | 1.2:1.56:0.02 Btu/(lb degR)"},
    .columns = &STATE_COLUMNS,
    .usual_columns = "x, superheat, h, v",
    .leading = "p, t",
    .lacks = lacks,
    .adapt = adapt,
    .row = entropy_row,
};
