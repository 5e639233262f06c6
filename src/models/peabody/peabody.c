/* C. H. Peabody, Tables of the Properties of Saturated Steam and Other Vapors, 4th ed., 1890.
 * Saturated steam from 0 to 220 °C. The constants are in templates/constants/peabody.ini. */
#include "base/names.h"
#include "base/text.h"
#include "models/peabody/chain.h"
#include "models/shared/biot.h"
#include "models/shared/clapeyron.h"

#include <math.h>

/* The specific heat of water is constant up to each of these temperatures, °C. */
static const int STEPS[] = {5, 10, 15, 20, 25, 30, 35, 40, 45, 155, 220};

typedef struct {
    OwnUnits own;
    Biot below, above; /* the boiling point */
    double lambda_0, lambda_1, specific_heat[COUNT(STEPS)];
} Peabody;

static Biot read_formula(Job *job, const Constants *constants, bool english, const char *span,
                         double origin)
{
    Biot formula = biot_read(
        constants, text_format(job, "%s_%s_", english ? "english" : "french", span), origin);
    formula.b *= constant_value(constants, span, "_sign_b") < 0 ? -1 : 1;
    formula.c *= constant_value(constants, span, "_sign_c") < 0 ? -1 : 1;
    return formula;
}

static bool prepare(Job *job, Model *model)
{
    Constants *constants = &model->constants;
    if (!peabody_rerun_chain(job, constants))
        return false;
    Peabody *peabody = model->data = NEW(job, Peabody, 1);
    bool english =
        !same_name(model->units->name, "french") && !same_name(model->units->name, "metric");
    const char *set = english ? "" : "french_";
    peabody->own = (OwnUnits){english, constant_value(constants, set, "J"),
                              constant_value(constants, set, "T0"),
                              english ? 144 : constant_value(constants, "", "mercury_density"),
                              constant_value(constants, set, "sigma")};
    peabody->below = read_formula(job, constants, english, "B", english ? 32 : 0);
    peabody->above = read_formula(job, constants, english, "C", english ? 212 : 100);
    peabody->lambda_0 = constant_value(constants, "", "lambda_0");
    peabody->lambda_1 = constant_value(constants, "", "lambda_1");
    for (int i = 0; i < COUNT(STEPS); i++)
        peabody->specific_heat[i] =
            constant_value(constants, "c_", text_format(job, "%d", STEPS[i]));
    own_units_adopt(&peabody->own, model);
    model->line = (Range){ICE_POINT, from_celsius(220)};
    model->joins = (Seams){{from_celsius(100)}, 1};
    return true;
}

static Measured pressure_row(const Peabody *peabody, double kelvin)
{
    Measured row = {.t = peabody->own.english ? to_fahrenheit(kelvin) : to_celsius(kelvin)};
    row.p = biot_pressure(row.t <= peabody->above.origin ? &peabody->below : &peabody->above, row.t,
                          &row.slope);
    return row;
}

static double saturation_pressure(const Model *model, double t)
{
    const Peabody *peabody = model->data;
    return pressure_row(peabody, t).p * (peabody->own.english ? PSI : MM_MERCURY);
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    const Peabody *peabody = model->data;
    Measured row = pressure_row(peabody, line->t);
    double degree = peabody->own.english ? 1.8 : 1, freezing = peabody->below.origin;
    double from = freezing, zero = peabody->own.zero;
    for (int i = 0; i < COUNT(STEPS) && from < row.t; i++) {
        double to = fmin(freezing + degree * STEPS[i], row.t);
        row.heat_of_liquid += peabody->specific_heat[i] * (to - from);
        row.entropy_of_liquid += peabody->specific_heat[i] * log((to + zero) / (from + zero));
        from = to;
    }
    row.total_heat = degree * peabody->lambda_0 + peabody->lambda_1 * (row.t - freezing);
    clapeyron_saturation(&peabody->own, row, line);
    return true;
}

const Formulation PEABODY_FORMULATION = {.name = "peabody",
                                         .prepare = prepare,
                                         .saturation_pressure = saturation_pressure,
                                         .saturation = saturation};
