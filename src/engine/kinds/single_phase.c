#include "engine/isobar.h"

const Kind SINGLE_PHASE_KIND = {
    .name = "single-phase",
    .summary = "all states of p x t, with a rule where the phase changes",
    .keys = {[BLOCKS] = "p", [ROWS] = "t"},
    .examples = {[BLOCKS] = "1, 10, 50 bar | 15, 150, 700 psia",
                 [ROWS] = "20:500:20 degC | 50:900:25 degF"},
    .columns = &STATE_COLUMNS,
    .leading = "p, t",
    .sides = BOTH_SIDES,
    .lacks = lacks_liquid,
    .block = isobar_prepare,
    .row = isobar_row,
};
