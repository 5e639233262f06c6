/* A canvas as the operators of a PDF page. LaTeX's charts take their paths from here too. */
#ifndef STEAMTAB_EMIT_OPERATORS_H
#define STEAMTAB_EMIT_OPERATORS_H

#include "base/text.h"
#include "type/canvas.h"

/* `height` is that of the drawing, since PDF's y runs upward. `last` is the stroke in force. */
void operators_path(Buffer *out, const Item *item, double height, Stroke *last);

/* Returns one bit for each font used, by its number modulo 64. */
uint64_t operators_page(Buffer *out, const Canvas *canvas, double height, bool decimal_comma);

/* Fills the box with the page's picture, which is the object /Logo. */
void operators_picture(Buffer *out, Box box, double height);

#endif
