/* One TrueType file: its glyphs, their advances and their kerning, from stb_truetype. */
#ifndef STEAMTAB_TYPE_FONT_H
#define STEAMTAB_TYPE_FONT_H

#include "base/job.h"
#include "type/sfnt.h"

typedef struct Font Font;

typedef struct {
    Font *font;
    uint32_t code;   /* the character meant */
    uint16_t index;  /* of the glyph in its font */
    uint16_t cid;    /* see glyph_cid(); 0 until it is first drawn */
    int width;       /* in thousandths of the size */
    int left, right; /* the blank on either side of it */
    bool alternate;  /* it is not the character's usual shape */
} Glyph;

struct Font {
    Job *job;
    const char *path;
    Span built_in; /* its bytes, if the program carries them */
    Place place;
    int number;
    Span file; /* empty until a character is first asked of it */
    struct Metrics *metrics;
    LIST(Glyph *) glyphs;
    LIST(const Glyph *) drawn;
    int others; /* how many of those drawn are not ASCII */
};

/* Reads and checks the file, unless that has been done. */
bool font_read(Font *font);

/* The same from its bytes, which are kept, and are followed by FONT_SLACK zeros. */
bool font_open(Font *font, Span file);

/* The glyph of `shape`, to stand for `code`; NULL if the font has none. */
const Glyph *font_glyph(Font *font, uint32_t code, uint32_t shape);

/* What to add between two glyphs of one font, in thousandths of the size. */
int glyph_kerning(const Glyph *first, const Glyph *second);

/* Its PostScript name, with only such characters as may stand in one. */
const char *font_name(const Font *font);

/* A length of the font's own, in thousandths of the size. */
int font_thousandths(const Font *font, int units);

/* Notes that the glyph is drawn, and returns its number in a PDF: its ASCII code, or counted from
 * 128 in the order of drawing. The order of measuring would depend on the compiler. */
uint16_t glyph_cid(const Glyph *glyph);

#endif
