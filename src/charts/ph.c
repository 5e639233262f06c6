#include "charts/path.h"
#include "content/terms.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "h", "p");
    const Frames *frames = &diagram.model->frames;
    const char *title = model_title(plot->words, diagram.model);
    int percent = frames->worked_on_ph ? 10 : 20;
    diagram_frame(&diagram, (Range){frames->least_enthalpy, diagram_most_enthalpy(&diagram)},
                  frames->pressures);
    diagram_add_whole_isotherms(&diagram);
    diagram_add_isentropes(&diagram);
    diagram_add_qualities(&diagram, percent, percent, 0.15);
    if (frames->worked_on_ph)
        diagram_add_vapor_isochores(&diagram);
    return path_add(&diagram,
                    diagram_key(&diagram, frames->worked_on_ph
                                              ? SAY(plot->words, "plots.ph_worked", "model", title)
                                              : SAY(plot->words, "plots.ph", "model", title)));
}

const ChartKind PH_CHART = {
    .name = "ph",
    .summary = "log p against h, with isotherms, isentropes and lines of quality",
    .keys = "h, p, states, point, isotherms",
    .read = diagram_read,
    .plot = draw,
    .example = diagram_example,
};
