/* IAPWS-95 (release R6-95), and the ice that bounds it: what their files share. */
#ifndef STEAMTAB_MODELS_IAPWS95_IAPWS95_H
#define STEAMTAB_MODELS_IAPWS95_IAPWS95_H

#include "models/iapws95/coefficients.h"
#include "models/shared/potential.h"
#include "models/shared/transport.h"

typedef struct {
    double g0[5], s0;
    double t1[2], r1[2], t2[2], r2[3][2]; /* real and imaginary parts */
    double a[3], b[3];                    /* of the sublimation pressure */
} Ice;

/* The coefficients in use, which the user may have changed. */
typedef struct {
    double gas; /* kJ/(kg·K) */
    double ideal[COUNT(IDEAL95)], ideal_gamma[COUNT(IDEAL95)];
    double power[COUNT(POWER95)], gaussian[COUNT(GAUSSIAN95)], critical[COUNT(CRITICAL95)];
    Transport transport;
    Ice ice;
} Iapws95;

/* The parts of the residual sums that depend on temperature alone. */
typedef struct {
    const Iapws95 *water;
    double t, tau;
    double power[COUNT(POWER95)], gaussian[COUNT(GAUSSIAN95)];
} Isotherm95;

/* Prepares the sums for one temperature, K. */
void iapws95_isotherm(const Iapws95 *water, double t, Isotherm95 *isotherm);

/* The residual part φʳ at reduced density δ. */
Potential iapws95_residual(const Isotherm95 *isotherm, double delta);

/* Completes a state from its density. Its p is computed if it is NaN. */
void iapws95_state(const Isotherm95 *isotherm, double delta, Detail detail, State *state);

/* Adds viscosity and conductivity to a state that has its derivatives. */
void iapws95_transport(const Iapws95 *water, double delta, State *state);

/* As Surfaces.evaluate. */
void iapws95_scattered(const Model *model, int region, bool second, const double rho[LANES],
                       const double t[LANES], Potential potentials[LANES]);

/* The reduced density at `p` MPa on the given branch, or NaN. */
double iapws95_density(const Isotherm95 *isotherm, double p, Phase branch);

/* Two phases in equilibrium: reduced densities, MPa, and MPa/K. */
typedef struct {
    double liquid, vapor, p, slope;
} Equilibrium;

/* Returns false if Newton's method does not settle. */
bool iapws95_equilibrium(const Isotherm95 *isotherm, Equilibrium *equilibrium);

/* The lowest temperature of the sublimation table. Below it the vapor needs another equation. */
#define COLDEST_VAPOR 130.0

/* Registers the coefficients of ice as constants. */
void ice_declare(Job *job, Constants *constants, Ice *ice);

/* As Formulation.sublimate. */
void ice_sublimate(Model *model);

/* Gives ice at the state's t and p its v, u, h, s and cp. */
void ice_state(const Ice *ice, State *state);

/* The lowest temperature at which water is fluid at `p` MPa. */
double ice_boundary(const Ice *ice, double p);

#endif
