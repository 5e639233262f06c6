/* How far a straight line between two neighbors in a table strays from the model. */
#ifndef STEAMTAB_ENGINE_SURVEY_H
#define STEAMTAB_ENGINE_SURVEY_H

#include "engine/spots.h"

/* Between the rows, or between the blocks. */
Survey survey_of(Job *job, const Sheet *sheet, AxisId axis);

#endif
