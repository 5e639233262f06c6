/* Whether a model's properties agree with one another as thermodynamics demands. */
#ifndef STEAMTAB_ANALYSIS_CONSISTENCY_H
#define STEAMTAB_ANALYSIS_CONSISTENCY_H

#include "content/prose.h"
#include "models/model.h"

/* Adds its findings to the report, and returns whether the model passes. */
bool check_consistency(Prose *report, const Model *model);

/* A fraction as a percentage of two figures, such as "0.012 %". */
const char *deviation_text(Job *job, double fraction);

/* The step that one property takes where two formulas join. */
typedef struct {
    const char *what, *where;
    double size, limit; /* as fractions */
} JoinStep;

typedef LIST(JoinStep) JoinSteps;

/* At each join of the line, and at their worst between regions. Two sets of one model's constants
 * give the same list, but for the sizes. */
JoinSteps join_steps(const Words *words, const Model *model);

#endif
