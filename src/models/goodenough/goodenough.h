/* G. A. Goodenough, Thermal Properties of Steam, Illinois Bulletin 75, 1914: what its files share.
 * In them p is in psi, t in °F, v in ft³/lb and heat in mean Btu. The letters are the Bulletin's.
 */
#ifndef STEAMTAB_MODELS_GOODENOUGH_GOODENOUGH_H
#define STEAMTAB_MODELS_GOODENOUGH_GOODENOUGH_H

#include "models/model.h"

#define BOILING_F 212.0
#define LAST_SOUND_F 600.0 /* above this the author calls his figures a conjecture */
#define HOTTEST_F 2000.0

typedef struct {
    double zero, work;                                     /* T − t, and A = 144/J */
    double sat_a, sat_b, sat_c, sat_d, sat_e, sat_delta;   /* equation (A) */
    double gas, m, a, n, alpha, beta, gamma, c, i0, s0;    /* equations (B) to (G) */
    double water[4], calorie;                              /* Callendar's specific heat, and f */
    double critical, liquid_a, liquid_b, handover;         /* v′ */
    double latent_log, latent_power, diameter[3];          /* the conjecture */
    double mean_heat, mean_slope, last_heat, last_entropy; /* where it starts, at 600 °F */
    const Model *if97;
} Goodenough;

typedef struct {
    double excess; /* v − c */
    double i, s, cp, joule_thomson;
} Steam;

/* Equation (A), with d(ln p)/dT in `rate`. */
double goodenough_pressure(const Goodenough *g, double t, double *rate);

/* Superheated or dry steam. */
Steam goodenough_steam(const Goodenough *g, double p, double t);

/* v′, of saturated water. */
double goodenough_liquid_volume(const Goodenough *g, double t);

/* Derives what the saturation line needs, once the constants are read. */
void goodenough_prepare_line(Goodenough *g);

/* As Formulation.saturation, in inner units. */
bool goodenough_saturation(const Model *model, Detail detail, Saturation *line);

/* Superheated steam runs to 2000 °F, at pressures from that of 32 °F to that of 600 °F. */
Range goodenough_temperatures(const Model *model, double p);

/* Holds a model to those pressures, and its line to 600 °F. The rival volumes are so held too. */
bool goodenough_set_range(Job *job, Model *model);

/* Completes a state of steam whose t and p are set, in inner units. */
void goodenough_fill(const Goodenough *g, double liquid_volume, State *state);

#endif
