/* Running text for a terminal. */
#ifndef STEAMTAB_EMIT_PROSE_TEXT_H
#define STEAMTAB_EMIT_PROSE_TEXT_H

#include "content/prose.h"

/* Paragraphs are wrapped at 96 characters, and grids are aligned with spaces. */
const char *prose_as_text(const Prose *prose);

#endif
