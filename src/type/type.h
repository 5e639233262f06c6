/* Setting rich text: its glyphs in a row, its width, and its lines. Lengths are in points. */
#ifndef STEAMTAB_TYPE_TYPE_H
#define STEAMTAB_TYPE_TYPE_H

#include "type/typeface.h"

typedef struct {
    Typeface *face;
    Slant slant;
    double size;
} Type;

/* Receives what is set, at x to the right of the start and y above the baseline. */
typedef struct {
    void (*glyph)(void *context, const Glyph *glyph, double x, double y, double size);
    void (*bar)(void *context, double x, double y, double width);
    void *context;
    double spacing; /* added to each space, to justify a line */
} Setter;

/* Passes each glyph to the setter, which may be NULL, and returns the width. */
double type_set(Type type, const char *rich, const Setter *setter);

/* The width alone. */
double type_width(Type type, const char *rich);

/* The glyph for a character of a cell's figure: a real minus, and a decimal comma if wanted. */
static inline const Glyph *figure_glyph(Type type, char c, bool decimal_comma)
{
    return typeface_glyph(type.face, type.slant,
                          c == '-'                    ? 0x2212
                          : c == '.' && decimal_comma ? ','
                                                      : (uint32_t)c);
}

/* Breaks at spaces, at soft hyphens, and after '-' and '/'; a word too long for a line, anywhere.
 */
Names type_wrap(Type type, const char *rich, double width);

/* The narrowest width to which the text wraps without breaking a word. */
double type_least_width(Type type, const char *rich);

/* The text, or its beginning and an ellipsis, in `width`. */
const char *type_shorten(Type type, const char *rich, double width);

/* The height of a line that holds this text. */
double type_line_height(Type type, const char *rich);

#endif
