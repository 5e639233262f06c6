/* Marks's pressure formula, whose form Heck also uses. */
#ifndef STEAMTAB_MODELS_MARKS_MARKS_H
#define STEAMTAB_MODELS_MARKS_MARKS_H

#include "models/model.h"

/* As the operations of a Formulation: MPa from K. */
double marks_pressure(const Model *model, double t);
bool marks_saturation(const Model *model, Detail detail, Saturation *line);

#endif
