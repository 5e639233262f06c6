/* A unit from its parts: "kN/m2", "lb. per sq. in.", "kJ kg⁻¹ K⁻¹", "inHg at 60 °F". */
#ifndef STEAMTAB_UNITS_COMPOSE_H
#define STEAMTAB_UNITS_COMPOSE_H

#include "units/units.h"

/* How to read a spelling. */
enum {
    LOOSELY = 1,   /* whatever its letter case */
    AS_WEIGHTS = 2 /* with a mass above the stroke for its weight */
};

typedef struct {
    const char *id, *label;
    double size; /* in SI */
    Dimensions dimensions;
    bool of_heat;   /* it has an energy or a power in it */
    bool of_liquid; /* it is a column of one */
    bool of_water;  /* and that liquid is water, */
    bool gauge;     /* written as "water gauge" */
    int moles; /* the power of the mole in it. Its size is that for a molar mass of 1 kg/kmol */
    const char *doubt; /* what had to be assumed, or NULL */
} Composed;

/* Returns false, without failing the job, if the text is no unit. `manner` is a sum of the flags
 * above. All that follows the first stroke, or "per", divides. */
bool unit_compose(Job *job, const char *text, int manner, Composed *unit);
/* Gives a unit that has a mole in it its true size. Returns false if the basis has no molar mass.
 */
bool unit_weigh_moles(Job *job, UnitBasis basis, Composed *unit);

bool same_dimensions(Dimensions a, Dimensions b);

#endif
