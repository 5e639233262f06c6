#include "charts/path.h"
#include "content/terms.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "v", "p");
    diagram_frame(&diagram, diagram.model->frames.volumes, diagram.model->frames.pressures);
    diagram_add_whole_isotherms(&diagram);
    diagram_add_qualities(&diagram, 20, 20, 0.15);
    return path_add(&diagram, diagram_key(&diagram, SAY(plot->words, "plots.pv", "model",
                                                        model_title(plot->words, diagram.model))));
}

const ChartKind PV_CHART = {
    .name = "pv",
    .summary = "log p against log v, with isotherms and lines of quality",
    .keys = "v, p, states, point, isotherms",
    .read = diagram_read,
    .plot = draw,
    .example = diagram_example,
};
