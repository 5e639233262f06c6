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

const char *example_grid(Job *job, const Kind *kind, AxisId axis, const Conditions *conditions)
{
    const Model *model = conditions->model;
    const Frames *frames = &model->frames;
    Unit degrees = unit_of(conditions->units, Q_TEMPERATURE),
         pressure = unit_of(conditions->units, Q_PRESSURE);
    if (!model->traits.other_substance) {
        Names both = text_split(job, or_else(kind->examples[axis], ""), '|');
        return both.count ? both.at[degrees.factor != 1] : "";
    }
    if (!model->formulation->states)
        return round_run(job, degrees, model->line, 30);
    const char *key = text_split(job, kind->keys[axis], ',').at[0];
    double critical = model->line_p.high, least = fmax(model->line_p.low, 0.02 * critical);
    int about = axis == ROWS ? 20 : 3;
    Saturation low, high;
    (void)model_saturation_at_p(model, least, BASIC, &low);
    (void)model_saturation_at_p(model, 3 * least, BASIC, &high);
    if (same_name(key, "exhaust"))
        return round_run(job, pressure, (Range){least, 2 * least}, 3);
    if (same_name(key, "p") && kind->sides == LIQUID_SIDE)
        return round_run(job, pressure,
                         (Range){critical, fmin(3 * critical, model->pressures.high)}, about);
    if (same_name(key, "p"))
        return round_run(job, pressure, (Range){2 * least, fmin(8 * least, 0.9 * critical)}, about);
    if (same_name(key, "s"))
        return round_run(job, unit_of(conditions->units, Q_ENTROPY),
                         (Range){high.vapor.s - 0.2 * high.change.s, low.vapor.s}, about);
    if (same_name(key, "h"))
        return round_run(job, unit_of(conditions->units, Q_ENERGY),
                         (Range){low.vapor.h, low.vapor.h + 0.1 * low.change.h}, about);
    /* A liquid is taken under pressure, where it may freeze sooner. */
    bool liquid = kind->sides == LIQUID_SIDE;
    double frozen =
        model->formulation
            ->temperatures(model, kind->columns == &SATURATED_COLUMNS ? least : 3 * critical)
            .low;
    Range span = {axis == SUBBLOCKS ? model->line.high : fmax(frames->coldest, frozen),
                  axis == BLOCKS                                  ? high.t
                  : kind->columns == &SATURATED_COLUMNS || liquid ? model->line.high
                                                                  : frames->hottest_celsius};
    return round_run(job, degrees, span, axis == ROWS ? 30 : 3);
}
