/* The critical point of a fluid's equation, and its saturation line at a few dozen points, from
 * which every solve of the line starts. No figure depends on the points beyond rounding. */
#ifndef STEAMTAB_MODELS_HELMHOLTZ_OUTLINE_H
#define STEAMTAB_MODELS_HELMHOLTZ_OUTLINE_H

#include "models/shared/helmholtz.h"

/* Fills in what the solvers must know of `equation`, whose line begins at `triple_t`. False if it
 * has no such line. */
bool outline_trace(Job *job, Helmholtz *equation, double triple_t);

/* The line, to within OUTLINE_ERROR kelvins: its pressure (MPa) at t, and its temperature at p. */
#define OUTLINE_ERROR 0.002
double outline_pressure(const Model *model, double t);
double outline_boiling(const Model *model, double p);

#endif
