#include "solve/patch.h"

#include <math.h>

void points_evaluate(const Model *model, bool second, SurfacePoint *const *points, int count)
{
    unsigned regions = 0;
    for (int i = 0; i < count; i++)
        regions |= 1U << points[i]->region;
    for (; regions; regions &= regions - 1) {
        int region = __builtin_ctz(regions);
        for (int next = 0; next < count;) {
            SurfacePoint *group[LANES];
            double x[LANES], t[LANES];
            Potential potentials[LANES];
            int used = 0;
            for (; next < count && used < LANES; next++) {
                group[used] = points[next];
                used += points[next]->region == region;
            }
            for (int i = 0; used && i < LANES; i++)
                x[i] = group[i < used ? i : 0]->x, t[i] = group[i < used ? i : 0]->t;
            if (used)
                model->formulation->surfaces->evaluate(model, region, second, x, t, potentials);
            for (int i = 0; i < used; i++)
                group[i]->f = potentials[i];
        }
    }
}

void state_of_patch(const Model *model, const Patch *patch, Phase branch, State *state)
{
    const double *at = patch->at;
    *state = BLANK_STATE;
    state->p = at[OF_P], state->t = at[OF_T];
    state->model = model;
    state->v = at[OF_V], state->rho = 1 / at[OF_V];
    state->u = at[OF_U], state->h = at[OF_H], state->s = at[OF_S];
    state->phase =
        state->p >= model->line_p.high && state->t >= model->line.high ? SUPERCRITICAL : branch;
}
