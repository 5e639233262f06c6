/* Where a model's formulas join, and by how much they step. */
#ifndef STEAMTAB_CONTENT_JOINS_H
#define STEAMTAB_CONTENT_JOINS_H

#include "content/prose.h"
#include "models/model.h"

/* Adds nothing for a model that has no joins. */
void joins_write(Prose *prose, const Model *model);

#endif
