/* A phase at one point of a model's surface, with the slopes of its coordinates there. */
#ifndef STEAMTAB_SOLVE_PATCH_H
#define STEAMTAB_SOLVE_PATCH_H

#include "models/mesh.h"
#include "models/shared/potential.h"

typedef struct {
    int region;
    bool by_density;
    double x, t; /* x is the density or the pressure */
    Potential f;
} SurfacePoint;

/* The slopes are against the logarithms of x and of t. */
typedef struct {
    double at[COORDINATES], by_x[COORDINATES], by_t[COORDINATES];
} Patch;

/* Fills in their potentials, four of a region at a time. */
void points_evaluate(const Model *model, bool second, SurfacePoint *const *points, int count);

/* The point of a phase at p (MPa) and t (K); `rho` counts only in a region that goes by density.
 * Its potential is not yet filled in. */
static inline void point_place(const Model *model, Phase branch, double p, double t, double rho,
                               SurfacePoint *point)
{
    const Surfaces *surfaces = model->formulation->surfaces;
    point->region = surfaces->region(model, branch, p, t);
    point->by_density = surfaces->by_density >> point->region & 1;
    point->x = point->by_density ? rho : p;
    point->t = t;
}

/* From a point whose potential is filled in. `gas` is in kJ/(kg·K). */
static inline void patch_of(const SurfacePoint *point, double gas, Patch *patch)
{
    const Potential *f = &point->f;
    double t = point->t, rt = gas * t, swell = f->x - f->xt;
    double s = gas * (f->t - f->f), own = rt * f->t, own_by_x = rt * f->xt, own_by_t = -rt * f->tt;
    double work_by_x = rt * (f->x + f->xx), work_by_t = rt * swell;
    if (point->by_density) {
        double v = 1 / point->x, scale = 1e-3 * rt * point->x;
        *patch = (Patch){
            {t, v, own, rt * (f->t + f->x), s, scale * f->x},
            {0, -v, own_by_x, own_by_x + work_by_x, -gas * swell, scale * (2 * f->x + f->xx)},
            {t, 0, own_by_t, own_by_t + work_by_t, -gas * f->tt, scale * swell}};
        return;
    }
    double p = point->x, scale = rt / (1e3 * p);
    *patch = (Patch){{t, rt * f->x / (1e3 * p), rt * (f->t - f->x), own, s, p},
                     {0, scale * f->xx, own_by_x - work_by_x, own_by_x, -gas * swell, p},
                     {t, scale * swell, own_by_t - work_by_t, own_by_t, -gas * f->tt, 0}};
}

/* Moves the values by steps so small that their squares are lost in rounding. */
static inline void patch_move(Patch *patch, double dx, double dt)
{
    for (int i = 0; i < COORDINATES; i++)
        patch->at[i] += patch->by_x[i] * dx + patch->by_t[i] * dt;
}

/* The state at the patch, with BASIC detail. */
void state_of_patch(const Model *model, const Patch *patch, Phase branch, State *state);

#endif
