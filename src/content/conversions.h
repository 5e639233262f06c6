/* The page of conversion factors, computed from the definitions of the units. */
#ifndef STEAMTAB_CONTENT_CONVERSIONS_H
#define STEAMTAB_CONTENT_CONVERSIONS_H

#include "content/prose.h"

/* Adds the chapter. */
void conversions_write(Prose *prose);

#endif
