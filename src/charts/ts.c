#include "charts/path.h"
#include "content/terms.h"

/* A model of saturated states alone gets the wet steam that they bound. */
static bool is_wet_alone(const Model *model)
{
    return !model->formulation->states && !isnan(model_midway(model, BASIC).vapor.s);
}

static bool read_keys(Settings *settings, Part *part)
{
    return (is_wet_alone(part->conditions.model) ? diagram_read_window : diagram_read)(settings,
                                                                                       part);
}

static const char *example(const Model *model)
{
    return is_wet_alone(model) ? "" : diagram_example(model);
}

static Range wet_entropies(const Model *model)
{
    Saturation cold = {0}, hot = {0};
    (void)model_saturation_at_t(model, model->line.low, BASIC, &cold);
    (void)model_saturation_at_t(model, model->line.high, BASIC, &hot);
    return (Range){fmin(cold.liquid.s, 0), 1.02 * fmax(cold.vapor.s, hot.vapor.s)};
}

static const char *draw(const Part *part, Plot *plot)
{
    Diagram diagram = diagram_open(part, plot, "s", "t");
    const Model *model = diagram.model;
    bool superheats = model->formulation->states;
    diagram_frame(&diagram, superheats ? model->frames.entropies : wet_entropies(model),
                  (Range){superheats ? model->frames.coldest : model->line.low, diagram.hottest});
    diagram_add_isobars(&diagram, SPARSE);
    if (superheats)
        diagram_add_isenthalps(&diagram);
    diagram_add_qualities(&diagram, 10, 10, 0.2);
    return path_add(&diagram,
                    diagram_key(&diagram, superheats ? SAY(plot->words, "plots.ts", "model",
                                                           model_title(plot->words, model))
                                                     : SAY(plot->words, "plots.ts_wet", "model",
                                                           model_title(plot->words, model))));
}

const ChartKind TS_CHART = {
    .name = "ts",
    .summary = "t against s, with isobars and lines of enthalpy and of quality",
    .keys = "s, t, states, point, isobars",
    .read = read_keys,
    .plot = draw,
    .example = example,
};
