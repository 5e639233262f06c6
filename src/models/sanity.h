/* Whether a model's constants make physical sense at all. */
#ifndef STEAMTAB_MODELS_SANITY_H
#define STEAMTAB_MODELS_SANITY_H

#include "models/model.h"

/* The first nonsense found, such as "the latent heat is negative at 300 °F", or NULL. */
const char *model_nonsense(Job *job, const Model *model);

/* Fails if the user's constants make nonsense. */
bool model_require_sense(Job *job, const Model *model);

#endif
