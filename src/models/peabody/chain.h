/* How Peabody got his pressure constants: fit, reduction to latitude 45°, conversion. */
#ifndef STEAMTAB_MODELS_PEABODY_CHAIN_H
#define STEAMTAB_MODELS_PEABODY_CHAIN_H

#include "models/constants.h"

/* Recomputes each printed constant that rests on one which the user has changed. */
bool peabody_rerun_chain(Job *job, Constants *constants);

#endif
