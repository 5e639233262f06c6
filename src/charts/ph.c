#include "charts/path.h"
#include "content/terms.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "h", "p");
    State top;
    (void)model_state(diagram.model, 1e-3, diagram.hottest, VAPOR, BASIC, &top);
    diagram_frame(&diagram, (Range){0, top.h}, (Range){1e-3, 50});
    diagram_add_whole_isotherms(&diagram);
    diagram_add_isentropes(&diagram);
    diagram_add_qualities(&diagram, 20, 20, 0.15);
    return path_add(&diagram, diagram_key(&diagram, SAY(plot->words, "plots.ph", "model",
                                                        model_title(plot->words, diagram.model))));
}

const ChartKind PH_CHART = {
    .name = "ph",
    .summary = "log p against h, with isotherms, isentropes and lines of quality",
    .keys = "h, p, states, point, isotherms",
    .read = diagram_read,
    .plot = draw,
};
