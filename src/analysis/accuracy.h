/* A model's greatest deviation from a standard, range by range, taken at face value. */
#ifndef STEAMTAB_ANALYSIS_ACCURACY_H
#define STEAMTAB_ANALYSIS_ACCURACY_H

#include "content/prose.h"
#include "models/model.h"

/* Adds a section to the report: along the saturation line, and for superheated steam if the
 * model has it. A model of another substance gets a sentence that says why it is not measured. */
void check_accuracy(Prose *report, const Model *model, const Model *standard);

#endif
