#include "models/shared/borrowed_line.h"

double borrowed_pressure(const Model *model, double t)
{
    return model->companion->formulation->saturation_pressure(model->companion, t);
}

bool borrowed_saturation(const Model *model, Detail detail, Saturation *line)
{
    Saturation borrowed;
    if (!model_saturation_at_t(model->companion, line->t, BASIC, &borrowed))
        return false;
    line->p = line->vapor.p = isnan(line->p) ? borrowed.p : line->p;
    line->dpdt = borrowed.dpdt;
    return model->formulation->states(model, VAPOR, detail, &line->vapor, 1);
}

void borrowed_set_range(Model *model, double hottest)
{
    const Seams *joins = &model->companion->joins;
    model->line = (Range){ICE_POINT, hottest};
    model->pressures =
        (Range){borrowed_pressure(model, ICE_POINT), borrowed_pressure(model, hottest)};
    for (int i = 0; i < joins->count; i++)
        if (joins->at[i] > ICE_POINT && joins->at[i] < hottest)
            model->joins.at[model->joins.count++] = joins->at[i];
}
