/* Whether a model's properties agree with one another as thermodynamics demands. */
#ifndef STEAMTAB_ANALYSIS_CONSISTENCY_H
#define STEAMTAB_ANALYSIS_CONSISTENCY_H

#include "content/prose.h"
#include "models/model.h"

/* Adds its findings to the report, and returns whether the model passes. */
bool check_consistency(Prose *report, const Model *model);

/* A fraction as a percentage of two figures, such as "0.012 %". */
const char *deviation_text(Job *job, double fraction);

#endif
