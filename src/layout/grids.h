/* The small tables of running text, fitted to a page's width. */
#ifndef STEAMTAB_LAYOUT_GRIDS_H
#define STEAMTAB_LAYOUT_GRIDS_H

#include "content/prose.h"
#include "type/type.h"

/* Cuts a grid into as many lengths as it allows and as fit. Other passages are left alone. */
void grid_fold(Job *job, Passage *grid, double width);

/* The type size and column widths with which a grid fits `width`. */
double grid_measure(const Passage *grid, Typeface *face, double width,
                    double widths[MOST_GRID_COLUMNS]);

/* Between two columns of a grid, in points. */
#define GRID_GUTTER 8.0

/* Of a cell in a column of kind d: how many bytes stand before its decimal mark, or before the end
 * of its first figure. */
size_t grid_whole_length(const char *cell);

/* The width of the widest such part in the column, in ems; 0 if the column is of another kind. */
double grid_whole_width(const Passage *grid, int column, Typeface *face);

/* How far such a cell is set in, to bring its mark under the others; in ems. */
double grid_indent(const char *cell, double widest, Typeface *face);

#endif
