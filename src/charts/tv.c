#include "charts/path.h"
#include "content/terms.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "v", "t");
    diagram_frame(&diagram, diagram.model->frames.volumes,
                  (Range){diagram.model->frames.coldest, diagram.hottest});
    diagram_add_isobars(&diagram, SPARSE);
    diagram_add_qualities(&diagram, 20, 20, 0.15);
    return path_add(&diagram, diagram_key(&diagram, SAY(plot->words, "plots.tv", "model",
                                                        model_title(plot->words, diagram.model))));
}

const ChartKind TV_CHART = {
    .name = "tv",
    .summary = "t against log v, with isobars and lines of quality",
    .keys = "v, t, states, point, isobars",
    .read = diagram_read,
    .plot = draw,
    .example = diagram_example,
};
