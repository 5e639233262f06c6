#include "charts/diagram.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "t");
    diagram_frame(&diagram, (Range){0, 9.2}, (Range){ICE_POINT, diagram.hottest});
    diagram_add_isobars(&diagram, false);
    diagram_add_isenthalps(&diagram);
    for (int percent = 10; percent < 100; percent += 10)
        diagram_add_quality(&diagram, percent, 0.2);
    return diagram_key(&diagram, SAY(plot->words, "plots.ts", "model", diagram.model->title));
}

const ChartKind TS_CHART = {
    .name = "ts",
    .summary = "t against s, with isobars and lines of enthalpy and of quality",
    .keys = "",
    .read = diagram_read,
    .plot = draw,
};
