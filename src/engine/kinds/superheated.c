#include "engine/isobar.h"

static const char *lacks(const Model *model)
{
    return model->formulation->states ? NULL : "superheated steam";
}

const Kind SUPERHEATED_KIND = {
    .name = "superheated",
    .summary = "vapor and supercritical states of p x t, or p x superheat",
    .keys = {[BLOCKS] = "p", [ROWS] = "t, superheat"},
    .examples = {[BLOCKS] = "1, 10, 50 bar | 15, 150, 700 psia",
                 [ROWS] = "100:540:20 degC | 250:1000:25 degF"},
    .columns = &STATE_COLUMNS,
    .leading = "p, t",
    .sides = VAPOR_SIDE,
    .lacks = lacks,
    .block = isobar_prepare,
    .row = isobar_row,
};
