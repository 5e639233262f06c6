#include "engine/row.h"

#include <math.h>

static const char *lacks(const Model *model)
{
    return model->formulation->states && !isnan(model_midway(model, BASIC).vapor.h)
               ? NULL
               : "enthalpy of superheated steam";
}

/* Throttling keeps the enthalpy, so a calorimeter's p and t tell that of the steam before it. */
static Verdict throttled_row(Job *job, const Table *table, const Block *block, double at, Row *row)
{
    return row_of_pair(job, table, block, GIVEN_H, at, row);
}

const Kind THROTTLING_KIND = {
    .name = "throttling",
    .summary = "the temperature after throttling, of p x h",
    .keys = {[BLOCKS] = "p", [ROWS] = "h"},
    .examples = {[BLOCKS] = "1, 1.5, 2 bar | 15, 20, 30 psia",
                 [ROWS] = "2720:2800:5 kJ/kg | 1170:1204:2 Btu/lb"},
    .columns = &STATE_COLUMNS,
    .usual_columns = "t, superheat, x",
    .lacks = lacks,
    .row = throttled_row,
};
