/* A font cut down to the glyphs that were drawn, to be embedded. */
#ifndef STEAMTAB_TYPE_SUBSET_H
#define STEAMTAB_TYPE_SUBSET_H

#include "type/font.h"

/* `indices` receives the new index of each of the font's drawn glyphs. */
Span font_subset(const Font *font, uint16_t *indices);

#endif
