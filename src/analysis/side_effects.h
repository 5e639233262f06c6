/* What a change of constants does to a model, beyond moving its figures. */
#ifndef STEAMTAB_ANALYSIS_SIDE_EFFECTS_H
#define STEAMTAB_ANALYSIS_SIDE_EFFECTS_H

#include "content/words.h"
#include "models/model.h"

/* Adds a sentence for each join at which it opens a step, and one if it makes `check` fail. The two
 * are one model, before and after. */
void side_effects_tell(const Words *words, const Model *old, const Model *revised,
                       Names *sentences);

#endif
