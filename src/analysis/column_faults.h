/* Columns of a printed table that are not what their headings say, and what they are instead. */
#ifndef STEAMTAB_ANALYSIS_COLUMN_FAULTS_H
#define STEAMTAB_ANALYSIS_COLUMN_FAULTS_H

#include "analysis/printed.h"

/* Each of these tries other readings of the columns against the model, and gives a column the one
 * that explains it, as its `true_id` and `true_unit`. That is a fault, unless the heading left the
 * matter open. They return whether they have changed any column. */

/* The phase of a column in a saturated table, where its heading names none. */
bool column_phases_find(Job *job, Printed *printed, const Model *model);

/* The unit of an argument. */
bool argument_faults_find(Job *job, Printed *printed, const Conditions *conditions,
                          const Model *model);

/* The other columns. Small faults are believed only if the model `fits` the rest of the table. */
bool column_faults_find(Job *job, Printed *printed, const Conditions *conditions,
                        const Model *model, bool fits);

#endif
