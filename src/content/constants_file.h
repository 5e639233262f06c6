/* A model as a constants file that reads back to the same tables. */
#ifndef STEAMTAB_CONTENT_CONSTANTS_FILE_H
#define STEAMTAB_CONTENT_CONSTANTS_FILE_H

#include "models/model.h"

const char *model_constants_file(Job *job, const Model *model);

#endif
