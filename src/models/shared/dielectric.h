/* The static dielectric constant of water (IAPWS R8-97). */
#ifndef STEAMTAB_MODELS_SHARED_DIELECTRIC_H
#define STEAMTAB_MODELS_SHARED_DIELECTRIC_H

#include "models/model.h"

typedef struct Dielectric {
    double n[12];
    double polarizability, dipole; /* C²·m²/J and C·m */
} Dielectric;

/* Registers the coefficients as constants, and gives the model its `dielectric`. */
void dielectric_declare(Job *job, Model *model);

/* Whether the formula gives a value at p (MPa) and t (K). */
bool dielectric_covers(double p, double t);

/* Of a single phase; NaN if its model gives none. */
double dielectric_constant(const State *state);

#endif
