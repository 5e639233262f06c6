/* Finding fonts, and their metrics. A font is read only when a character is first asked of it. */
#ifndef STEAMTAB_TYPE_FONTS_H
#define STEAMTAB_TYPE_FONTS_H

#include "book/style.h"

#include <stdint.h>

typedef struct Font Font;

typedef struct {
    Font *font;
    uint32_t code;  /* the character meant */
    uint16_t index; /* of the glyph in its font */
    uint16_t cid;   /* its number in a PDF: the ASCII code, or counted from 128 in order of use */
    int width;      /* in thousandths of the size */
} Glyph;

struct Font {
    const char *path;
    Place place;
    void *definition; /* libharu's HPDF_FontDef, once read */
    int number;
    LIST(Glyph *) glyphs;
    int others; /* how many of them are not ASCII */
};

typedef struct Fonts Fonts;

typedef struct {
    Job *job;
    Fonts *fonts;
    const Style *style;
    LIST(Font *) chains[SLANT_COUNT];
    const Glyph *ascii[SLANT_COUNT][128];
    LIST(const Glyph *) others[SLANT_COUNT];
} Typeface;

struct Fonts {
    Job *job;
    void *owner; /* the HPDF_Doc whose memory holds the definitions */
    LIST(Font *) all;
    LIST(Typeface *) typefaces;
};

Fonts *fonts_new(Job *job);
bool fonts_typeface(Fonts *fonts, const Style *style, Typeface **typeface);

/* Never NULL: for a character that no face has, the job fails and an empty glyph comes back. */
const Glyph *typeface_find(Typeface *typeface, Slant slant, uint32_t code, Place place);

static inline const Glyph *typeface_glyph(Typeface *typeface, Slant slant, uint32_t code)
{
    return code < 128 && typeface->ascii[slant][code]
               ? typeface->ascii[slant][code]
               : typeface_find(typeface, slant, code, NOWHERE);
}

#endif
