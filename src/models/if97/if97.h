/* IAPWS-IF97 (release R7-97, 2012): what its files share. */
#ifndef STEAMTAB_MODELS_IF97_IF97_H
#define STEAMTAB_MODELS_IF97_IF97_H

#include "models/if97/coefficients.h"
#include "models/shared/potential.h"
#include "models/shared/transport.h"

/* The coefficients in use, which the user may have changed. The exponents never change. */
typedef struct If97 {
    double gas; /* kJ/(kg·K) */
    double region1[COUNT(REGION1)];
    double ideal2[COUNT(IDEAL2)], residual2[COUNT(RESIDUAL2)];
    double log3, region3[COUNT(REGION3)];
    double region4[COUNT(REGION4)];
    double ideal5[COUNT(IDEAL5)], residual5[COUNT(RESIDUAL5)];
    double boundary23[COUNT(BOUNDARY23)];
    Transport transport;
    /* Evaluates states of one pressure in region 1, 2 or 5. */
    void (*gibbs)(const struct If97 *if97, int region, Detail detail, State *states, int count);
} If97;

/* The reducing values and shifts of equations (7), (15) and (32). */
#define REGION1_P 16.53
#define REGION1_T 1386.0
#define REGION1_PI_SHIFT 7.1
#define REGION1_TAU_SHIFT 1.222
#define REGION2_T 540.0
#define REGION2_TAU_SHIFT 0.5
#define REGION5_T 1000.0

/* The ends of the regions, in K and MPa. */
#define TOP_OF_REGION1 623.15
#define TOP_OF_REGION2 1073.15
#define TOP_OF_REGION5 2273.15
#define REGION5_CEILING 50.0

/* Between regions 2 and 3: equation (5). */
static inline double if97_boundary_pressure(const If97 *if97, double t)
{
    const double *n = if97->boundary23;
    return n[0] + (n[1] + n[2] * t) * t;
}

/* As Surfaces.region. */
static inline int if97_region_of(const Model *model, Phase branch, double p, double t)
{
    if (t <= TOP_OF_REGION1)
        return branch == LIQUID ? 1 : 2;
    if (t > TOP_OF_REGION2)
        return 5;
    return branch == LIQUID || p > if97_boundary_pressure(model->data, t) ? 3 : 2;
}

/* The equations as the release writes them, and the same sums arranged for speed. */
void if97_gibbs_plain(const If97 *if97, int region, Detail detail, State *states, int count);
void if97_gibbs_fast(const If97 *if97, int region, Detail detail, State *states, int count);
void if97_gibbs_portable(const If97 *if97, int region, Detail detail, State *states, int count);

/* The potential of region 3, at kg/m³ and K. */
Potential if97_helmholtz_plain(const If97 *if97, double rho, double t);

/* As Surfaces.evaluate. */
void if97_scattered(const Model *model, int region, bool second, const double x[LANES],
                    const double t[LANES], Potential potentials[LANES]);

/* As Surfaces.direct. */
uint32_t if97_direct(const Model *model, int count, const double *p, const double *t,
                     State *states);

/* Solves region 3 for the density at the state's t and p, on the given branch. */
bool if97_region3(const If97 *if97, Phase branch, State *state);

/* The same for the states at some places of an array, each on the branch of its phase. Returns a
 * bit for each place where it fails. */
uint32_t if97_region3_many(const If97 *if97, State *states, const int *places, int count);

extern const struct Formulas IF97_FORMULAS;

/* Region 4: the pressure (MPa), the temperature (K) and dp/dT (MPa/K). */
double if97_saturation_pressure(const Model *model, double t);
double if97_saturation_temperature(const Model *model, double p);
double if97_saturation_slope(const Model *model, double t);

#endif
