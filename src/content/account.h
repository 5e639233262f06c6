/* The account of each model: its method, its range and its constants. */
#ifndef STEAMTAB_CONTENT_ACCOUNT_H
#define STEAMTAB_CONTENT_ACCOUNT_H

#include "content/prose.h"
#include "content/references.h"
#include "content/sources.h"

/* Adds the chapter "Method and Constants", with a section for each source. */
void accounts_write(Prose *prose, Sources sources, References *references);

/* How far a model reaches, in its own units. */
const char *range_sentence(const Words *words, const Model *model);

#endif
