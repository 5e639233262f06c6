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
    Helmholtz equation;
    Transport transport;
    Ice ice;
} Iapws95;

/* Adds viscosity and conductivity to a state that has its derivatives. */
void iapws95_transport(const Model *model, State *state);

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
