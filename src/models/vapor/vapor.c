/* Any vapor, from its constants alone. templates/constants/vapor.ini names them. */
#include "base/text.h"
#include "models/shared/biot.h"
#include "models/shared/clapeyron.h"

#include <math.h>

typedef struct {
    OwnUnits own;
    Biot formula;
    double lambda[3], q[2];
} Vapor;

/* A group of constants is given whole or not at all. */
static bool read_group(Job *job, const Constants *constants, const char *list, double *values,
                       bool *given)
{
    Names names = text_split(job, list, ',');
    const Constant *present = NULL, *absent = NULL;
    for (int i = 0; i < names.count; i++) {
        const Constant *constant = constant_find(constants, names.at[i]);
        values[i] = *constant->value;
        if (isnan(values[i]))
            absent = absent ? absent : constant;
        else if (!present || constant->changed)
            present = constant;
    }
    *given = present;
    return !present || !absent ||
           FAIL(job, present->place, "%s is given but %s is not; give all of %s", present->name,
                absent->name, list);
}

static Place place_of_change(const Constants *constants, const char *prefix)
{
    for (int i = 0; i < constants->count; i++)
        if (constants->at[i].changed && text_starts(constants->at[i].name, prefix))
            return constants->at[i].place;
    return NOWHERE;
}

static bool read_pressure(Job *job, Model *model, Biot *formula)
{
    const Constants *constants = &model->constants;
    double points[7] = {0}, terms[8] = {0};
    bool by_points, by_formula;
    if (!read_group(job, constants, "t_first, t_step, p_1, p_2, p_3, p_4, p_5", points,
                    &by_points) ||
        !read_group(job, constants, "t_min, t_max, a, b, c, log_alpha, log_beta, t_origin", terms,
                    &by_formula))
        return false;
    if (by_points == by_formula)
        return FAIL(job, place_of_change(constants, ""),
                    "a vapor needs its pressure one way; give either five pressures (t_first, "
                    "t_step, p_1 to p_5) "
                    "or a formula (a, b, c, log_alpha, log_beta, t_origin, t_min, t_max)");
    *formula = (Biot){terms[2], terms[3], terms[4], terms[5], terms[6], terms[7]};
    model->line = by_points
                      ? (Range){from_celsius(points[0]), from_celsius(points[0] + 4 * points[1])}
                      : (Range){from_celsius(terms[0]), from_celsius(terms[1])};
    if (!(model->line.low > 0 && model->line.low < model->line.high))
        return FAIL(job, place_of_change(constants, "t_"),
                    "the range of temperature is empty or below absolute zero; give it in degrees "
                    "Celsius, rising");
    return by_formula || biot_through(points + 2, points[0], points[1], formula) ||
           FAIL(job, place_of_change(constants, "p_"),
                "no formula log p = a - b*alpha^n + c*beta^n passes through p_1 to p_5; check "
                "them, or fit more points with 'steamtab fit'");
}

static bool prepare(Job *job, Model *model)
{
    Constants *constants = &model->constants;
    Vapor *vapor = model->data = NEW(job, Vapor, 1);
    double heats[6] = {0};
    bool has_heats;
    if (!read_pressure(job, model, &vapor->formula) ||
        !read_group(job, constants, "lambda_0, lambda_1, lambda_2, q_1, q_2, sigma", heats,
                    &has_heats))
        return false;
    *vapor =
        (Vapor){{false, constant_value(constants, "", "J"), constant_value(constants, "", "T0"),
                 constant_value(constants, "", "mercury_density"), heats[5]},
                vapor->formula,
                {heats[0], heats[1], heats[2]},
                {heats[3], heats[4]}};
    own_units_adopt(&vapor->own, model);
    if (has_heats)
        return true;
    /* Without heats nothing rests on J, T0 or the mercury, so they are not this model's constants.
     */
    model->columns = "t, p";
    const Constant *first = constant_find(constants, "J");
    for (const Constant *idle = first; idle < constants->at + constants->count; idle++)
        if (idle->changed)
            return FAIL(job, idle->place,
                        "%s has no effect on a vapor that gives pressure only; remove it, or give "
                        "the heats too",
                        idle->name);
    constants->count = (int)(first - constants->at);
    return true;
}

static double saturation_pressure(const Model *model, double t)
{
    return pow(10, biot_log_pressure(&((const Vapor *)model->data)->formula, to_celsius(t))) *
           MM_MERCURY;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    const Vapor *vapor = model->data;
    double t = to_celsius(line->t), zero = vapor->own.zero;
    Measured row = {.t = t,
                    .heat_of_liquid = t * (vapor->q[0] + vapor->q[1] * t),
                    .total_heat = vapor->lambda[0] + t * (vapor->lambda[1] + t * vapor->lambda[2]),
                    .entropy_of_liquid = (vapor->q[0] - 2 * vapor->q[1] * zero) * log1p(t / zero) +
                                         2 * vapor->q[1] * t};
    row.p = biot_pressure(&vapor->formula, t, &row.slope);
    clapeyron_saturation(&vapor->own, row, line);
    return true;
}

const Formulation VAPOR_FORMULATION = {.name = "vapor",
                                       .traits = {.other_substance = true},
                                       .prepare = prepare,
                                       .saturation_pressure = saturation_pressure,
                                       .saturation = saturation};
