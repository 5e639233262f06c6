#include "charts/path.h"
#include "content/terms.h"

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "s", "h");
    const Frames *frames = &diagram.model->frames;
    diagram_frame(&diagram, frames->mollier_entropies,
                  (Range){frames->mollier_enthalpy, diagram_most_enthalpy(&diagram)});
    /* An expansion is read from this diagram, so it has all the isobars that there is room for. */
    double area = plot->size.x * plot->size.y;
    Density density = area > 6e5 ? FINE : plot->size.y > 450 ? DENSE : SPARSE;
    diagram_add_isobars(&diagram, density);
    diagram_add_isotherms(&diagram, density);
    diagram_add_qualities(&diagram, 60, density == FINE ? 2 : 5, 0.3);
    diagram_add_isochores(&diagram);
    return path_add(&diagram, diagram_key(&diagram, SAY(plot->words, "plots.mollier", "model",
                                                        model_title(plot->words, diagram.model))));
}

const ChartKind MOLLIER_CHART = {
    .name = "mollier",
    .summary = "h against s, with isobars, isotherms and lines of quality",
    .keys = "s, h, states, point, isobars, isotherms",
    .read = diagram_read,
    .plot = draw,
    .example = diagram_example,
};
