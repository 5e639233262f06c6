#include "base/names.h"
#include "engine/row.h"

static const ColumnSet COLUMNS = {.sides = {"i", "ig", "g"},
                                  .only = "t, p, v, rho, u, h, s, cp, dpdt"};

static const char *lacks(const Model *model)
{
    return model->traits.ice ? NULL : "ice";
}

/* A model with no states below the ice point borrows the line of one that has. */
static bool adapt(Settings *settings, Table *table)
{
    const Model **model = &table->conditions.model;
    const char *ice = (*model)->traits.ice;
    if (!same_name((*model)->name, ice))
        PUSH(settings->job, table->notes, "notes.borrowed_ice");
    if (!settings_model(settings, table->part->section, NOWHERE, ice, table->conditions.units,
                        model))
        return false;
    *model = model_sublimation(settings->job, *model);
    return true;
}

static Verdict sublimation_row(Job *job, const Table *table, const Block *block, double at,
                               Row *row)
{
    Saturation line;
    Verdict verdict = row_saturation(job, table, block, ROWS, at, &line);
    if (verdict == PRESENT)
        row_fill(table, &line, &line.vapor, at, row);
    return verdict;
}

const Kind SUBLIMATION_KIND = {
    .name = "sublimation",
    .summary = "ice and vapor in equilibrium, by t or by p",
    .keys = {[ROWS] = "t, p"},
    .examples = {[ROWS] = "-40:0:2 degC | -40:32:4 degF | 20:600:20 Pa | 0.004:0.088:0.004 psia"},
    .columns = &COLUMNS,
    .usual_columns = "t, p, v_i, v_g, u_i, u_ig, u_g, h_i, h_ig, h_g, s_i, s_ig, s_g",
    .lacks = lacks,
    .adapt = adapt,
    .row = sublimation_row,
};
