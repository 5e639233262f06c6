/* The outline of a TrueType glyph. It is read with every bound checked, which stb_truetype's is
 * not. */
#ifndef STEAMTAB_TYPE_OUTLINE_H
#define STEAMTAB_TYPE_OUTLINE_H

#include "type/font.h"

/* In thousandths of the size, upward. A point that is off the curve is a parabola's control point.
 */
typedef struct {
    double x, y;
    bool on_curve, ends_contour;
} OutlinePoint;

typedef LIST(OutlinePoint) Outline;

/* The points are in the memory of `job`. */
Outline glyph_outline(Job *job, const Glyph *glyph);

#endif
