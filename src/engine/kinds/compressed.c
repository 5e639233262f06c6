#include "engine/isobar.h"

const Kind COMPRESSED_KIND = {
    .name = "compressed",
    .summary = "liquid states of p x t",
    .keys = {[BLOCKS] = "p", [ROWS] = "t"},
    .examples = {[BLOCKS] = "50, 100, 200 bar | 500, 1500, 3000 psia",
                 [ROWS] = "20:360:20 degC | 50:675:25 degF"},
    .columns = &STATE_COLUMNS,
    .leading = "p, t",
    .sides = LIQUID_SIDE,
    .lacks = lacks_liquid,
    .block = isobar_prepare,
    .row = isobar_row,
};
