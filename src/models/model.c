#include "models/model.h"

#include "base/roots.h"
#include "base/text.h"
#include "models/water.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

const State BLANK_STATE = {.t = NAN,
                           .p = NAN,
                           .v = NAN,
                           .rho = NAN,
                           .u = NAN,
                           .h = NAN,
                           .s = NAN,
                           .heat = NAN,
                           .cp = NAN,
                           .cv = NAN,
                           .w = NAN,
                           .isentropic_exponent = NAN,
                           .joule_thomson = NAN,
                           .expansivity = NAN,
                           .density_slope = NAN,
                           .viscosity = NAN,
                           .kinematic_viscosity = NAN,
                           .conductivity = NAN,
                           .prandtl = NAN,
                           .x = NAN,
                           .superheat = NAN};

const char *phase_name(Phase phase)
{
    static const char *const NAMES[] = {"liquid", "vapor", "two-phase", "supercritical"};
    return NAMES[phase];
}

bool range_admit(Range range, double *value)
{
    if (!(*value >= range.low * (1 - 1e-12) && *value <= range.high * (1 + 1e-12)))
        return false;
    if (*value <= range.low * (1 + 1e-14))
        *value = range.low;
    if (*value >= range.high * (1 - 1e-14))
        *value = range.high;
    return true;
}

static double given_or(double given, double fallback)
{
    return isnan(given) ? fallback : given;
}

/* Fills in what follows by definition from what the formulation has given. */
static void complete_line(const Model *model, Saturation *line)
{
    State *liquid = &line->liquid, *vapor = &line->vapor, *change = &line->change;
    liquid->model = vapor->model = model;
    liquid->t = vapor->t = line->t;
    liquid->p = vapor->p = line->p;
    liquid->phase = LIQUID;
    vapor->phase = VAPOR;
    liquid->conjecture = vapor->conjecture = line->conjecture;
    liquid->x = liquid->superheat = vapor->superheat = 0;
    vapor->x = 1;
    liquid->rho = given_or(liquid->rho, 1 / liquid->v);
    vapor->rho = given_or(vapor->rho, 1 / vapor->v);
    change->v = given_or(change->v, vapor->v - liquid->v);
    change->h = given_or(change->h, vapor->h - liquid->h);
    change->u = given_or(change->u, vapor->u - liquid->u);
    change->s = given_or(change->s, vapor->s - liquid->s);
    line->external_heat = given_or(line->external_heat, change->h - change->u);
    liquid->heat = given_or(liquid->heat, liquid->u);
    vapor->heat = given_or(vapor->heat, liquid->heat + change->h);
}

static bool saturation(const Model *model, double t, double p, Detail detail, Saturation *line)
{
    State blank = state_blank(p, t);
    *line = (Saturation){t, p, NAN, NAN, NAN, blank, blank, blank, false};
    if (isnan(t) || !model->formulation->saturation(model, detail, line))
        return false;
    complete_line(model, line);
    return true;
}

bool model_saturation_at_t(const Model *model, double t, Detail detail, Saturation *line)
{
    return saturation(model, t, NAN, detail, line);
}

Saturation model_midway(const Model *model, Detail detail)
{
    Saturation line;
    if (!saturation(model, (model->line.low + model->line.high) / 2, NAN, detail, &line))
        (void)saturation(model, NAN, NAN, detail, &line);
    return line;
}

typedef struct {
    const Model *model;
    double p;
} Boiling;

static double pressure_excess(double t, void *context)
{
    const Boiling *boiling = context;
    return log(boiling->model->formulation->saturation_pressure(boiling->model, t) / boiling->p);
}

double model_boils_between(const Model *model, double p, Range t)
{
    return solve_between(pressure_excess, &(Boiling){model, p}, t.low, t.high);
}

double model_saturation_temperature(const Model *model, double p)
{
    if (p >= model->line_p.high)
        return model->line.high;
    if (p <= model->line_p.low)
        return model->line.low;
    if (model->formulation->saturation_temperature)
        return fmin(fmax(model->formulation->saturation_temperature(model, p), model->line.low),
                    model->line.high);
    /* A join belongs to the formula below it, so the search goes one formula at a time. */
    Boiling boiling = {model, p};
    double low = model->line.low;
    for (int i = 0; i < model->joins.count; i++) {
        double join = model->joins.at[i], excess = pressure_excess(join, &boiling);
        if (excess > -1e-14)
            return excess < 1e-14 ? join : model_boils_between(model, p, (Range){low, join});
        low = join;
    }
    return model_boils_between(model, p, (Range){low, model->line.high});
}

bool model_saturation_at_p(const Model *model, double p, Detail detail, Saturation *line)
{
    return saturation(model, model_saturation_temperature(model, p), p, detail, line);
}

bool model_states(const Model *model, Phase branch, Detail detail, State *states, int count)
{
    if (!model->formulation->states(model, branch, detail, states, count))
        return false;
    bool dense = model->traits.critical && states[0].p >= model->line_p.high;
    for (State *state = states; state < states + count; state++) {
        state->model = model;
        state->phase = dense && state->t >= model->line.high ? SUPERCRITICAL : branch;
        state->rho = given_or(state->rho, 1 / state->v);
    }
    return true;
}

bool model_state(const Model *model, double p, double t, Phase branch, Detail detail, State *state)
{
    *state = state_blank(p, t);
    return model_states(model, branch, detail, state, 1);
}

Divide model_divide(const Model *model, double p)
{
    if (range_admit(model->line_p, &p))
        return (Divide){model_saturation_temperature(model, p), true};
    return (Divide){p < model->line_p.low ? 0 : model->line.high, false};
}

bool model_astride(const Model *model, double p, double seam, State *below, State *above)
{
    Phase branch = seam < model_divide(model, p).t ? LIQUID : VAPOR;
    return model_covers(model, p, seam + 1e-3) &&
           model_state(model, p, seam - 1e-8, branch, BASIC, below) &&
           model_state(model, p, seam + 1e-8, branch, BASIC, above);
}

Phase divide_side(Divide divide, double t)
{
    if (divide.boils && fabs(t - divide.t) <= 1e-9 * t)
        return TWO_PHASE;
    return t < divide.t ? LIQUID : VAPOR;
}

bool model_covers(const Model *model, double p, double t)
{
    return model->formulation->states && range_admit(model->pressures, &p) &&
           range_admit(model->formulation->temperatures(model, p), &t);
}

static void mix(State *state, const State *from, const State *to, double share)
{
    double rest = 1 - share;
    state->v = rest * from->v + share * to->v;
    state->u = rest * from->u + share * to->u;
    state->h = rest * from->h + share * to->h;
    state->s = rest * from->s + share * to->s;
    state->heat = rest * from->heat + share * to->heat;
    state->rho = 1 / state->v;
}

State state_blend(const State *from, const State *to, double share)
{
    State state = share < 0.5 ? *from : *to;
    if (!(share <= 0 || share >= 1))
        mix(&state, from, to, share);
    return state;
}

State state_wet(const Saturation *line, double x)
{
    if (x <= 0 || x >= 1)
        return x <= 0 ? line->liquid : line->vapor;
    State state = state_blank(line->p, line->t);
    state.model = line->vapor.model;
    mix(&state, &line->liquid, &line->vapor, x);
    state.x = x;
    state.superheat = 0;
    state.phase = TWO_PHASE;
    state.conjecture = line->conjecture;
    return state;
}

Message model_words(const Model *model, const char *message)
{
    bool other = model->traits.other_substance;
    const char *liquid = other ? model->substance : "water", *vapor = other ? "vapor" : "steam";
    Message filled = {""};
    while (*message) {
        size_t used = strlen(filled.text), plain = strcspn(message, "{");
        const char *place = message + plain;
        (void)snprintf(filled.text + used, sizeof filled.text - used, "%.*s%.60s", (int)plain,
                       message,
                       !*place                          ? ""
                       : text_starts(place, "{liquid}") ? liquid
                                                        : vapor);
        message = *place ? strchr(place, '}') + 1 : place;
    }
    return filled;
}

const Model *model_sublimation(Job *job, const Model *whole)
{
    Model *model = NEW(job, Model, 1);
    *model = *whole;
    model->companion = whole;
    model->title = whole->ice_title;
    model->topic = TOPIC_ICE;
    model->traits = (Traits){.molar_mass = whole->traits.molar_mass};
    model->mesh = NULL;
    model->dielectric = NULL;
    whole->formulation->sublimate(model);
    return model;
}

UnitBasis model_basis(const Model *model, double barometer)
{
    if (model->traits.molar_mass > 0 || model->traits.other_substance)
        return (UnitBasis){barometer, model->traits.molar_mass, false};
    return (UnitBasis){barometer, MOLAR_MASS, true};
}
