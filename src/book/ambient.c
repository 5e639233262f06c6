#include "book/ambient.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"
#include "solve/solve.h"
#include "units/quantity.h"

#include <string.h>

/* Whether the item is the pressure: by its name, else by its unit, else by standing second. */
static bool is_pressure(Job *job, const char *item, int position)
{
    const char *rest = text_untypeset(job, item);
    Unit unit;
    if (strchr(item, '='))
        return lower_case(*item) == 'p';
    if (number_scan(&rest, &(double){0}) && *rest)
        return unit_find(job, skip_blanks(rest), Q_PRESSURE, PLAIN_BASIS, &unit);
    return position == 1;
}

bool ambient_parse(Job *job, const Entry *entry, const UnitSystem *units, Ambient *ambient)
{
    Names items = text_split(job, entry->value, ',');
    bool sound = items.count <= 2;
    *ambient = (Ambient){NAN, STANDARD_ATMOSPHERE};
    /* In "20,5" the comma is more likely a decimal mark. */
    for (const char *at = entry->value; *at; at++)
        sound &= !(is_digit(at[0]) && at[1] == ',' && is_digit(at[2]));
    for (int i = 0; i < items.count && sound; i++) {
        const char *item = items.at[i], *equals = strchr(item, '=');
        bool of_pressure = is_pressure(job, item, i);
        Unit unit = unit_of(units, of_pressure ? Q_PRESSURE : Q_TEMPERATURE);
        sound = of_pressure || isnan(ambient->t);
        if (!quantity_parse(job, entry->place, equals ? equals + 1 : item, PLAIN_BASIS, &unit,
                            of_pressure ? &ambient->p : &ambient->t))
            return false;
        sound &= !unit_is_relative(&unit);
    }
    return (sound && ambient->t > 0 && ambient->p > 0) ||
           FAIL(job, entry->place,
                "'%.60s' is not the temperature and the absolute pressure of the surroundings; "
                "write them as in 25 C, 1 atm",
                entry->value);
}

DeadState dead_state_of(const Model *model, Ambient ambient)
{
    Answers answers;
    Saturation line;
    double t = ambient.t;
    Outcome outcome =
        solve_state(model, (Given){GIVEN_P, ambient.p}, (Given){GIVEN_T, t}, BASIC, &answers);
    /* On the saturation line, either phase gives the same exergy. */
    if (outcome == SOLVED || outcome == NEEDS_QUALITY)
        return (DeadState){ambient, model, answers.states[0].h, answers.states[0].s};
    /* A model without compressed liquid has its saturated liquid, taken as incompressible. */
    if (!model->traits.liquid && range_admit(model->line, &t) &&
        model_saturation_at_t(model, t, BASIC, &line) && line.p <= ambient.p)
        return (DeadState){ambient, model,
                           line.liquid.h + model->own_work * line.liquid.v * (ambient.p - line.p),
                           line.liquid.s};
    return (DeadState){ambient, model, NAN, NAN};
}

double exergy_of(const State *state, const DeadState *dead)
{
    const Model *model = state->model;
    if (!model)
        return NAN;
    DeadState own = dead->model == model ? *dead : dead_state_of(model, dead->ambient);
    return state->h - own.h - (own.ambient.t + model->own_zero) * (state->s - own.s);
}
