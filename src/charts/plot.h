/* A chart's frame, grid and curves, with labels that follow their lines and do not collide. */
#ifndef STEAMTAB_CHARTS_PLOT_H
#define STEAMTAB_CHARTS_PLOT_H

#include "book/columns.h"
#include "charts/curve.h"
#include "charts/marks.h"
#include "content/words.h"
#include "type/canvas.h"

enum { BLUE = 0x14508C, RED = 0xB23A26, GREEN = 0x2A7347, MAGENTA = 0xC4008C };

typedef struct {
    Range range;
    double major, minor;
    const char *title;
    bool logarithmic; /* its range and the curves are then in powers of ten */
    bool with_leads;  /* a logarithmic scale has figures at 2 and 5 too */
} Scale;

typedef struct {
    Job *job;
    Typeface *face;
    const Words *words;
    XY size; /* with the scales */
    Scale x, y;
    Marks marks;
    Curves curves; /* the earlier have first choice of places for their labels */
} Plot;

/* Each sets a scale of round numbers that takes in `range`. */
void plot_scale_x(Plot *plot, Range range, const char *title);
void plot_scale_y(Plot *plot, Range range, const char *title);

/* Whole decades that take in `range`, which is in powers of ten. */
Scale scale_of_decades(Range range, const char *title);

/* The same, from and to a figure that begins with 1, 2 or 5. */
Scale scale_of_leads(Range range, const char *title);

/* Of an axis that shows a column: its title, and a range of inner values in its unit. */
const char *plot_title(const Plot *plot, const Column *column);
Range column_range(const Column *column, Range inner);

/* A value as a label has it. */
const char *plot_number(const Plot *plot, double value);

/* Draws the frame, the scales, the curves and their labels, with the top left at the canvas's
 * origin. */
void plot_draw(const Plot *plot, Canvas *canvas);

#endif
