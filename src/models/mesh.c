#include "models/mesh.h"

#include <math.h>

#include "models/water.h"

/* The spacing was chosen for water, and is scaled to the model's critical point and range. */
static double pressure_of(const Model *model, int isobar)
{
    static const double BELOW_CRITICAL[] = {20, 15, 10, 6, 3, 1, 0}; /* K */
    static const double DENSE[] = {22.5, 23, 24, 25.5, 27.5, 30, 34, 39, 45, 53, 63, 75, 87, 100};
    const int even = BOILING_ISOBARS - COUNT(BELOW_CRITICAL);
    double critical = model->line_p.high, scale = model->line.high / CRITICAL_T,
           step = (model->line.high - 29 * scale - model->line.low) / (even - 1);
    if (isobar >= BOILING_ISOBARS)
        return critical *
               pow(model->pressures.high / critical,
                   log(DENSE[isobar - BOILING_ISOBARS] / CRITICAL_P) / log(100 / CRITICAL_P));
    return model->formulation->saturation_pressure(
        model, isobar < even ? model->line.low + 0.01 + step * isobar
                             : model->line.high - scale * BELOW_CRITICAL[isobar - even]);
}

/* The nodes crowd towards the divide, where the properties change fastest. */
static bool lay_branch(Mesh *mesh, int isobar, double p, Phase branch, Range span)
{
    int first = branch == LIQUID ? 0 : LIQUID_NODES,
        count = branch == LIQUID ? LIQUID_NODES : NODES - LIQUID_NODES;
    State states[NODES];
    for (int i = 0; i < count; i++) {
        double far = (double)(branch == LIQUID ? count - 1 - i : i) / (count - 1),
               reach = far * far * (0.2 + 0.8 * far) * (span.high - span.low);
        states[i] = state_blank(p, branch == LIQUID ? span.high - reach : span.low + reach);
    }
    int liquid = 0;
    while (branch == LIQUID && liquid < count && states[liquid].t <= mesh->model->line.high)
        liquid++;
    if ((liquid && !model_states(mesh->model, LIQUID, BASIC, states, liquid)) ||
        (liquid < count &&
         !model_states(mesh->model, VAPOR, BASIC, states + liquid, count - liquid)))
        return false;
    for (int i = 0; i < count; i++) {
        const double values[] = {states[i].t, log(states[i].v), states[i].u, states[i].h,
                                 states[i].s};
        for (int k = 0; k < OF_P; k++)
            mesh->nodes[isobar][k][first + i] = (float)values[k];
    }
    return true;
}

const Mesh *mesh_lay(Job *job, const Model *model)
{
    Saturation top;
    if (!model_saturation_at_t(model, model->line.high, BASIC, &top))
        return NULL;
    double hottest = fmin(model->formulation->temperatures(model, top.p).high, 1800),
           room = 0.7 * (hottest - top.t);
    Mesh *mesh = NEW(job, Mesh, 1);
    mesh->model = model;
    for (int i = 0; i < ISOBARS; i++) {
        double p = pressure_of(model, i), divide = model_saturation_temperature(model, p) +
                                                   fmin(fmax(p - top.p, 0) / top.dpdt, room);
        mesh->log_p[i] = (float)log(p);
        if (!lay_branch(mesh, i, p, LIQUID, (Range){model->line.low, divide}) ||
            !lay_branch(mesh, i, p, VAPOR, (Range){divide, hottest}))
            return NULL;
    }
    return mesh;
}
