/* Running text for a terminal. */
#ifndef STEAMTAB_EMIT_PROSE_TEXT_H
#define STEAMTAB_EMIT_PROSE_TEXT_H

#include "content/prose.h"

const char *prose_as_text(const Prose *prose);

#endif
