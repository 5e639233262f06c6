/* A model's greatest deviation from a standard, range by range, taken at face value. */
#ifndef STEAMTAB_ANALYSIS_ACCURACY_H
#define STEAMTAB_ANALYSIS_ACCURACY_H

#include "content/prose.h"
#include "models/model.h"

void check_accuracy(Prose *report, const Model *model, const Model *standard);

#endif
