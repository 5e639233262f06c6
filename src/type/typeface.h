/* A style's fonts, each of which gives the characters that those before it lack. */
#ifndef STEAMTAB_TYPE_TYPEFACE_H
#define STEAMTAB_TYPE_TYPEFACE_H

#include "book/style.h"
#include "type/font.h"

typedef struct Fonts Fonts;

typedef struct {
    Job *job;
    Fonts *fonts;
    const Style *style;
    bool unkerned;
    LIST(Font *) chains[SLANT_COUNT];
    const Glyph *ascii[SLANT_COUNT][128];
    LIST(const Glyph *) others[SLANT_COUNT];
    const Glyph *round_v;
} Typeface;

struct Fonts {
    Job *job;
    LIST(Font *) all;
    LIST(Typeface *) typefaces;
};

/* The fonts of one document. Each file is read once. */
Fonts *fonts_new(Job *job);

/* Finds the style's fonts. Fails if one is missing, or the first of a slant is damaged. */
bool fonts_typeface(Fonts *fonts, const Style *style, Typeface **typeface);

/* For text at a slant, which a PDF reader takes apart into overlapping scraps if it is kerned. */
Typeface *typeface_unkerned(const Typeface *typeface);

/* Never NULL: for a character that no face has, the job fails and an empty glyph comes back. */
const Glyph *typeface_find(Typeface *typeface, Slant slant, uint32_t code, Place place);

/* A letter as a symbol in mathematics. */
const Glyph *typeface_variable(Typeface *typeface, uint32_t code);

/* typeface_find(), but quick for ASCII. */
static inline const Glyph *typeface_glyph(Typeface *typeface, Slant slant, uint32_t code)
{
    return code < 128 && typeface->ascii[slant][code]
               ? typeface->ascii[slant][code]
               : typeface_find(typeface, slant, code, NOWHERE);
}

#endif
