/* Columns of a printed table that were computed from the rounded figures of others, and so show
 * more places than they are good for: v as 1/ρ, ρ as 1/v, u as h − pv, and h_fg as h_g − h_f. */
#ifndef STEAMTAB_ANALYSIS_DERIVED_H
#define STEAMTAB_ANALYSIS_DERIVED_H

#include "analysis/printed.h"

/* Marks them as derived, and gives their cells the worth that they inherit. */
void derived_columns_find(Printed *printed);

#endif
