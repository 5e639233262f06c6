/* Letters drawn as shapes, for an ornament that is no part of the page's text. */
#ifndef STEAMTAB_TYPE_LETTERING_H
#define STEAMTAB_TYPE_LETTERING_H

#include "type/canvas.h"

/* Centred on `at`, which is on the baseline. */
void canvas_lettering(Canvas *canvas, Type type, XY at, Colour colour, const char *text);

#endif
