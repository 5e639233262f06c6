/* Goodenough's two tests of a formulation: consistency and accuracy. */
#ifndef STEAMTAB_ANALYSIS_CHECK_H
#define STEAMTAB_ANALYSIS_CHECK_H

#include "book/book.h"
#include "layout/prose.h"

/* Each adds its findings to the report. The first returns whether the model passes. */
bool check_consistency(Prose *report, const Model *model);
void check_accuracy(Prose *report, const Model *model, const Model *standard);

/* "0.012 %" */
const char *deviation_text(Job *job, double fraction);

#endif
