/* The first of Goodenough's two tests of a formulation. */
#ifndef STEAMTAB_ANALYSIS_CONSISTENCY_H
#define STEAMTAB_ANALYSIS_CONSISTENCY_H

#include "content/prose.h"
#include "models/model.h"

/* Adds its findings to the report, and returns whether the model passes. */
bool check_consistency(Prose *report, const Model *model);

/* "0.012 %" */
const char *deviation_text(Job *job, double fraction);

#endif
