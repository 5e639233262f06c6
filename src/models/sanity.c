#include "models/sanity.h"

#include "base/text.h"
#include "models/registry.h"

#include <math.h>

enum { LINE_STEPS = 400, STATE_STEPS = 24 };

/* NaN counts as nonsense only where the model with its built-in constants gives a number. */
static bool bad(double value, double usual, double least)
{
    return isnan(value) ? !isnan(usual) : !(value > least && value < 1e30);
}

static const char *fault_on_line(const Saturation *line, const Saturation *usual, bool critical)
{
    double least = critical ? -1e-6 : 0;
    if (bad(line->p, usual->p, 0))
        return "the pressure is not a positive number";
    if (bad(line->dpdt, usual->dpdt, 0))
        return "the pressure falls as the temperature rises";
    if (bad(line->change.h, usual->change.h, least))
        return "the latent heat is negative or undefined";
    if (bad(line->liquid.v, usual->liquid.v, 0) || bad(line->vapor.v, usual->vapor.v, 0) ||
        bad(line->change.v, usual->change.v, least))
        return "a volume is negative or undefined";
    if (bad(line->vapor.s, usual->vapor.s, -1e30) || bad(line->liquid.s, usual->liquid.s, -1e30))
        return "the entropy is undefined";
    return NULL;
}

static const char *nonsense_on_line(const Model *model, const Model *built_in, double *t)
{
    for (int step = 0; step <= LINE_STEPS; step++) {
        Saturation line, usual;
        *t = step == LINE_STEPS
                 ? model->line.high
                 : model->line.low + (model->line.high - model->line.low) * step / LINE_STEPS;
        if (!model_saturation_at_t(model, *t, BASIC, &line))
            return "no saturated state can be found";
        if (!built_in ||
            !model_saturation_at_t(
                built_in, fmin(fmax(*t, built_in->line.low), built_in->line.high), BASIC, &usual)) {
            usual = line;
            usual.p = usual.dpdt = 1;
        }
        const char *fault =
            fault_on_line(&line, &usual, model->traits.critical && step == LINE_STEPS);
        if (fault)
            return fault;
    }
    return NULL;
}

static const char *nonsense_off_line(const Model *model, double *t)
{
    double least = fmax(model->pressures.low, 1e-3), most = model->pressures.high;
    for (int i = 0; i < STATE_STEPS * STATE_STEPS; i++) {
        int isobar = i / STATE_STEPS;
        double p = fmin(least * pow(most / least, isobar / (STATE_STEPS - 1.0)), most);
        Range range = model->formulation->temperatures(model, p);
        Divide divide = model_divide(model, p);
        State state;
        *t = range.low + (range.high - range.low) * (i % STATE_STEPS + 0.5) / STATE_STEPS;
        Phase side = *t < divide.t ? LIQUID : VAPOR;
        if (side == LIQUID && !model->traits.liquid)
            continue;
        if (!model_state(model, p, *t, side, DERIVATIVES, &state))
            return "no state can be found";
        if (bad(state.v, 1, 0))
            return "a volume is negative or undefined";
        if (bad(state.cp, NAN, 0))
            return "the specific heat is negative";
    }
    return NULL;
}

const char *model_nonsense(Job *job, const Model *model)
{
    const Model *built_in = NULL;
    if (!model->traits.other_substance &&
        !model_open_plain(job, NOWHERE, model->name, model->units, &built_in))
        return NULL;
    double t = 0;
    const char *fault = nonsense_on_line(model, built_in, &t);
    if (!fault && model->formulation->states)
        fault = nonsense_off_line(model, &t);
    Unit unit = unit_of(model->units, Q_TEMPERATURE);
    return fault ? text_format(job, "%s at %s", fault, quantity_text(job, &unit, t)) : NULL;
}

bool model_require_sense(Job *job, const Model *model)
{
    const char *nonsense = model->changed ? model_nonsense(job, model) : NULL;
    Names names = {0};
    Place place = NOWHERE;
    for (int i = 0; nonsense && i < model->constants.count; i++) {
        if (model->constants.at[i].changed && names.count < 8) {
            place = names.count ? place : model->constants.at[i].place;
            PUSH(job, names, model->constants.at[i].name);
        }
    }
    return !nonsense || FAIL(job, place, "these constants of %s make nonsense: %s; check %s",
                             model->name, nonsense, text_join(job, names, ", "));
}
