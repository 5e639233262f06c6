/* Viscosity (IAPWS R12-08), thermal conductivity (R15-11) and surface tension (R1-76, 2014). */
#ifndef STEAMTAB_MODELS_SHARED_TRANSPORT_H
#define STEAMTAB_MODELS_SHARED_TRANSPORT_H

#include "models/model.h"

typedef struct {
    double dilute_viscosity[4], dense_viscosity[21];
    double dilute_conductivity[5], dense_conductivity[28];
    double reference[30];
    double xi0, gamma0, nu, gamma, viscosity_exponent, qc_length, qd_length;
    double amplitude, conductivity_length, gas;
    double tension_b, tension_mu, tension_slope;
} Transport;

/* The temperature at which the critical enhancements take their background. */
#define REFERENCE_T (1.5 * 647.096)

/* Registers the coefficients as constants. The `industrial` form is the one for use with IF97. */
void transport_declare(Job *job, Constants *constants, Transport *transport, bool industrial);

/* Below the ice point the formulas are extrapolated, and below this they give nothing; K. */
#define COLDEST_TRANSPORT 250.0

/* Whether the formula gives a value at p (MPa) and t (K). */
bool viscosity_covers(double p, double t);
bool conductivity_covers(double p, double t);

/* Both add the transport properties to a state that has its derivatives. The first is the releases'
 * form for use with IF97. The second takes drho/dp at the same density and REFERENCE_T. */
void transport_industrial(const Transport *transport, State *state);
void transport_scientific(const Transport *transport, double reference_slope, State *state);

/* In N/m, at t in K. */
double surface_tension(const Transport *transport, double t);

#endif
