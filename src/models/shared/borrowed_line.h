/* The operations of a formulation that gives only the vapor, and is bounded by the saturation
 * pressure of its companion. */
#ifndef STEAMTAB_MODELS_SHARED_BORROWED_LINE_H
#define STEAMTAB_MODELS_SHARED_BORROWED_LINE_H

#include "models/model.h"

double borrowed_pressure(const Model *model, double t);
bool borrowed_saturation(const Model *model, Detail detail, Saturation *line);

/* Sets the model's ranges: the line from the ice point to `hottest` (K), and its pressures. */
void borrowed_set_range(Model *model, double hottest);

#endif
