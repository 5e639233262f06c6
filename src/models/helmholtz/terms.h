/* A fluid's equation, read from its constants. */
#ifndef STEAMTAB_MODELS_HELMHOLTZ_TERMS_H
#define STEAMTAB_MODELS_HELMHOLTZ_TERMS_H

#include "models/shared/helmholtz.h"

/* Fills in the terms of `equation`, whose reducing_t is set. It also gives each of those constants
 * its series and its meaning, for the account of the model. */
bool terms_read(Job *job, Constants *constants, Helmholtz *equation);

#endif
