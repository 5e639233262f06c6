#include "engine/example_grids.h"

#include "base/names.h"
#include "base/text.h"

#include <math.h>

static const char *round_run(Job *job, Unit unit, Range inner, int about)
{
    double low = unit_from_inner(&unit, inner.low), high = unit_from_inner(&unit, inner.high),
           step = round_step((high - low) / about);
    return text_format(job, "%g:%g:%g %s", step * ceil(low / step) + 0.0,
                       step * floor(high / step) + 0.0, step, unit.id);
}

/* Pressures well inside the model's range, and its saturated states there. */
typedef struct {
    const Model *model;
    double top; /* MPa, of the line */
    Saturation low, high;
} Middle;

static Range pressures_for(const Middle *middle, const Kind *kind, AxisId axis)
{
    const Model *model = middle->model;
    if (kind->columns == &SATURATED_COLUMNS)
        return (Range){fmax(model->line_p.low, middle->top / 100), middle->top};
    if (kind->sides == LIQUID_SIDE && axis == BLOCKS)
        return (Range){middle->top, fmin(3 * middle->top, model->pressures.high)};
    return (Range){2 * middle->low.p, middle->high.p};
}

static Range temperatures_for(const Middle *middle, const Kind *kind, AxisId axis, int choice)
{
    const Model *model = middle->model;
    bool framed = model->traits.other_substance && model->frames.hottest_celsius > 0;
    double coldest = framed ? model->frames.coldest : model->line.low;
    if (kind->columns == &SATURATED_COLUMNS || (!model->formulation->states && axis != BLOCKS))
        return (Range){coldest, model->line.high};
    /* Across the page they are the temperatures of a feed, or stand in the place of pressures. */
    if (axis == BLOCKS)
        return choice ? (Range){middle->low.t, middle->high.t}
                      : (Range){coldest, fmax(middle->low.t, coldest + 10)};
    /* Under pressure a liquid may freeze sooner. */
    Range own =
        model->formulation->temperatures(model, fmin(3 * middle->top, model->pressures.high));
    double hottest = model->frames.hottest_celsius > 0
                         ? fmin(model->frames.hottest_celsius, own.high)
                         : own.high;
    return (Range){axis == SUBBLOCKS ? middle->high.t + 1 : fmax(coldest, own.low),
                   kind->sides == LIQUID_SIDE ? model->line.high : hottest};
}

const char *example_grid(Job *job, const Kind *kind, AxisId axis, int choice,
                         const Conditions *conditions)
{
    const Model *model = conditions->model;
    const UnitSystem *units = conditions->units;
    Unit degrees = unit_of(units, Q_TEMPERATURE), pressure = unit_of(units, Q_PRESSURE);
    Names own = text_split(job, or_else(kind->examples[axis], ""), '|'),
          keys = text_split(job, kind->keys[axis], ',');
    int index = 2 * choice + (degrees.factor != 1), about = axis == ROWS ? 25 : 3;
    if (choice >= keys.count || (axis == SUBBLOCKS && !model->formulation->states))
        return "";
    if (!model->traits.other_substance && model->traits.liquid && index < own.count)
        return own.at[index];
    const char *key = keys.at[choice];
    Middle middle = {.model = model,
                     .top = model->formulation->states
                                ? fmin(model->line_p.high, model->pressures.high)
                                : model->line_p.high};
    if (isnan(model->line_p.high))
        return same_name(key, "t") ? round_run(job, degrees, model->line, about) : "";
    double least = fmax(model->line_p.low, 0.02 * middle.top);
    (void)model_saturation_at_p(model, least, BASIC, &middle.low);
    (void)model_saturation_at_p(model, fmin(8 * least, 0.9 * middle.top), BASIC, &middle.high);
    const Saturation *low = &middle.low, *high = &middle.high;
    /* A vapor such as ether's superheats as it expands, which a model of the line cannot follow. */
    if (same_name(key, "exhaust") && axis == ROWS && !model->formulation->states &&
        low->vapor.s < high->vapor.s)
        return "";
    if (same_name(key, "exhaust"))
        return round_run(job, pressure, (Range){least, 1.9 * least}, axis == ROWS ? 8 : 3);
    if (same_name(key, "p"))
        return round_run(job, pressure, pressures_for(&middle, kind, axis), about);
    if (same_name(key, "superheat"))
        return !model->formulation->states ? "" : axis == ROWS ? "0:40:5" : "20, 40";
    double driest = fmin(low->vapor.s, high->vapor.s);
    if (same_name(key, "s"))
        return round_run(job, unit_of(units, Q_ENTROPY),
                         (Range){driest - 0.3 * high->change.s, driest}, about);
    if (same_name(key, "h"))
        return round_run(
            job, unit_of(units, Q_ENERGY),
            (Range){high->vapor.h,
                    high->vapor.h + 0.1 * (isnan(high->change.h) ? high->vapor.h : high->change.h)},
            about);
    return round_run(job, degrees, temperatures_for(&middle, kind, axis, choice), about);
}
