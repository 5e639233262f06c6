/* Spellings of units that have two meanings in the trade. */
#ifndef STEAMTAB_UNITS_AMBIGUOUS_H
#define STEAMTAB_UNITS_AMBIGUOUS_H

#include "units/units.h"

typedef struct {
    const char *spelling; /* what to read in the place of the user's; usually the same */
    const char *note;     /* which meaning is taken, to follow "is read as UNIT, "; or NULL */
    const char *refusal;  /* why neither is taken, to follow the unit's name; or NULL */
} Ambiguity;

/* Looks at every word of a unit's name. */
Ambiguity ambiguity_of(Job *job, const char *name);

#endif
