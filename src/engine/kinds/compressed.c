#include "engine/isobar.h"

const Kind COMPRESSED_KIND = {
    .name = "compressed",
    .summary = "liquid states of p x t",
    .keys = {[BLOCKS] = "p", [ROWS] = "t"},
    .columns = &STATE_COLUMNS,
    .leading = "p, t",
    .sides = LIQUID_SIDE,
    .lacks = lacks_liquid,
    .block = isobar_prepare,
    .row = isobar_row,
};
