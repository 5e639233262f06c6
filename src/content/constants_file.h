/* A model as a constants file that reads back to the same tables. */
#ifndef STEAMTAB_CONTENT_CONSTANTS_FILE_H
#define STEAMTAB_CONTENT_CONSTANTS_FILE_H

#include "models/model.h"

/* The text of the file, with each constant's provenance, unit and meaning. */
const char *model_constants_file(Job *job, const Model *model);

#endif
