/* Where a model's formulas join, and by how much they step. */
#ifndef STEAMTAB_CONTENT_JOINS_H
#define STEAMTAB_CONTENT_JOINS_H

#include "content/prose.h"
#include "models/model.h"

void joins_write(Prose *prose, const Model *model);

#endif
