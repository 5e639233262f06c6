/* A user's states on a diagram, joined along their true path. */
#ifndef STEAMTAB_CHARTS_PATH_H
#define STEAMTAB_CHARTS_PATH_H

#include "charts/diagram.h"

/* Returns `key`, with a sentence on the path if there is one. */
const char *path_add(const Diagram *diagram, const char *key);

#endif
