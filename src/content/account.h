/* The account of each model: its method, its range and its constants. */
#ifndef STEAMTAB_CONTENT_ACCOUNT_H
#define STEAMTAB_CONTENT_ACCOUNT_H

#include "content/prose.h"
#include "content/sources.h"

void accounts_write(Prose *prose, Sources sources);

/* How far a model reaches. */
const char *range_sentence(const Words *words, const Model *model);

#endif
