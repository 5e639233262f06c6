/* stb_truetype trusts a font file, so one is checked before it gets there. */
#ifndef STEAMTAB_TYPE_TRUETYPE_H
#define STEAMTAB_TYPE_TRUETYPE_H

#include "type/sfnt.h"

/* The checks cover the offsets of 32 bits. Those of 16 can lead no further than this past the end
 * of the file, so it is read with as many zeros after it. */
enum { FONT_SLACK = 1024 * 1024 };

/* What is wrong with the file, or NULL if it is a whole TrueType font. */
const char *truetype_fault(Span file);

/* Whether its GPOS table may be read for kerning. */
bool truetype_kerning_is_sound(Span file);

/* Whether a glyph's components are all there, and do not lead back to it. */
bool truetype_glyph_is_sound(Span file, uint32_t index);

#endif
