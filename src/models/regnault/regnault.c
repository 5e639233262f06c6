/* Regnault's own table: pressure from his formulas A, B and D, −32 to 220 °C, and heats from 0 °C.
 */
#include "base/number.h"
#include "models/shared/biot.h"
#include "models/shared/clapeyron.h"

#include <math.h>

typedef struct {
    double a, b, log_alpha; /* formula A */
    Biot below, above;      /* B and D */
    double lambda_0, lambda_1, c_1, c_2;
} Regnault;

static bool prepare(Job *job, Model *model)
{
    const Constants *constants = &model->constants;
    Regnault *regnault = model->data = NEW(job, Regnault, 1);
    *regnault = (Regnault){constant_value(constants, "A_", "a"),
                           pow(10, constant_value(constants, "A_", "log_b")),
                           constant_value(constants, "A_", "log_alpha"),
                           biot_read(constants, "B_", 0),
                           biot_read(constants, "D_", -20),
                           constant_value(constants, "", "lambda_0"),
                           constant_value(constants, "", "lambda_1"),
                           constant_value(constants, "", "c_1"),
                           constant_value(constants, "", "c_2")};
    regnault->above.c = -regnault->above.c;
    model->line = (Range){from_celsius(-32), from_celsius(220)};
    model->joins = (Seams){{ICE_POINT, from_celsius(100)}, 2};
    return true;
}

/* The boiling point is taken by D, which gives it his own 760.00 mm. */
static double pressure(const Regnault *regnault, double t, double *slope)
{
    if (t >= 0)
        return biot_pressure(t < 100 ? &regnault->below : &regnault->above, t, slope);
    double term = regnault->b * pow(10, (32 + t) * regnault->log_alpha);
    *slope = term * LN_10 * regnault->log_alpha;
    return regnault->a + term;
}

static double saturation_pressure(const Model *model, double t)
{
    double slope;
    return pressure(model->data, to_celsius(t), &slope) * MM_MERCURY;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    const Regnault *regnault = model->data;
    double t = to_celsius(line->t);
    Measured row = {t, NAN, NAN, NAN, NAN, NAN};
    row.p = pressure(regnault, t, &row.slope);
    if (t >= 0) {
        row.heat_of_liquid = t * (1 + t * (regnault->c_1 / 2 + t * regnault->c_2 / 3));
        row.total_heat = regnault->lambda_0 + regnault->lambda_1 * t;
    }
    clapeyron_saturation(&(OwnUnits){false, NAN, NAN, NAN, NAN}, row, line);
    return true;
}

const Formulation REGNAULT_FORMULATION = {.name = "regnault",
                                          .prepare = prepare,
                                          .saturation_pressure = saturation_pressure,
                                          .saturation = saturation};
