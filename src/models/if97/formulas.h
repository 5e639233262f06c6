/* IF97's equations as the text of a spreadsheet's formulas. Each argument is such a text too. */
#ifndef STEAMTAB_MODELS_IF97_FORMULAS_H
#define STEAMTAB_MODELS_IF97_FORMULAS_H

#include "models/water.h"
#include "models/working.h"

/* A number of the C source, as it is written there. */
#define WRITTEN(number) WRITTEN_OUT(number)
#define WRITTEN_OUT(number) #number

#define TC WRITTEN(CRITICAL_T)
#define PC WRITTEN(CRITICAL_P)
#define RHOC WRITTEN(CRITICAL_RHO)

/* The members of a Potential; and 2·x + xx, to which ∂p/∂ρ is proportional in region 3. */
typedef enum { PART_F, PART_X, PART_T, PART_XX, PART_XT, PART_TT, PART_STIFFNESS } PotentialPart;

/* A point of a region. `x` is its pressure, or in region 3 its reduced density δ. */
typedef struct {
    int region;
    const char *x, *t;
} Point97;

Coefficients if97_coefficients(Job *job, const Model *model);

const char *if97_part(Job *job, Point97 at, PotentialPart part);

/* `id` is 'v', 'h' or 's'. */
const char *if97_property(Job *job, Point97 at, char id);

/* What δ²·φ_δ must be for region 3 to have the pressure `p`. */
const char *if97_reduced_pressure(Job *job, const char *p, const char *t);

/* The boundary between regions 2 and 3, either way. */
const char *if97_boundary_at_t(Job *job, const char *t);
const char *if97_boundary_at_p(Job *job, const char *p);

/* Add {t_sat} from {p}, and {p} from {t_sat}, with the cells that lead to them. */
void if97_add_boiling_point(Working *working, const char *condition);
void if97_add_vapor_pressure(Working *working, const char *condition);

#endif
