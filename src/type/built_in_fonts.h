/* The fonts that a program for Windows or for a wheel carries within itself. */
#ifndef STEAMTAB_TYPE_BUILT_IN_FONTS_H
#define STEAMTAB_TYPE_BUILT_IN_FONTS_H

#include <stddef.h>

typedef struct {
    const char *name;
    const unsigned char *bytes; /* with more than FONT_SLACK readable bytes after them */
    size_t length;
} BuiltInFont;

/* Ends with a NULL name; in other builds it is empty. tools/embed_fonts.py writes it. */
extern const BuiltInFont BUILT_IN_FONTS[];

#endif
