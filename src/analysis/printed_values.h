/* What a model has for the cells of a printed table. */
#ifndef STEAMTAB_ANALYSIS_PRINTED_VALUES_H
#define STEAMTAB_ANALYSIS_PRINTED_VALUES_H

#include "analysis/printed.h"

/* Row by row, a value for each column, as its `true_id` and `true_unit` say; NaN for an argument,
 * and where the model has nothing. */
double *printed_values(Job *job, const Printed *printed, const Model *model);

#endif
