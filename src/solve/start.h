/* A rough answer from the model's mesh, for Newton's method to begin with. */
#ifndef STEAMTAB_SOLVE_START_H
#define STEAMTAB_SOLVE_START_H

#include "models/mesh.h"

/* Two coordinates and their values. The first is followed along an isobar, or is p itself. */
typedef struct {
    Coordinate first, second;
    double a, b;
} Aim;

typedef struct {
    Phase branch; /* LIQUID, VAPOR or TWO_PHASE */
    double p, t;
    double rho[2]; /* of the liquid and the vapor; a single phase has only its own */
    double x;
} Start;

/* For a pair of which neither is x, nor are they p and t. */
Start start_find(const Mesh *mesh, Aim aim);

/* A density for a single phase at p (MPa) and t (K). */
Start start_on_branch(const Mesh *mesh, double p, double t, Phase branch);

/* The densities of both phases at t. */
Start start_boiling(const Mesh *mesh, double t);

#endif
