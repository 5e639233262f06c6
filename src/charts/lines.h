/* The families of lines on a diagram. They are found by the solver of `state`. */
#ifndef STEAMTAB_CHARTS_LINES_H
#define STEAMTAB_CHARTS_LINES_H

#include "charts/axes.h"

/* FINE is for a sheet of A3, from which figures are to be read. */
typedef enum { SPARSE, DENSE, FINE } Density;

/* Three, six or ten isobars to a decade. */
void diagram_add_isobars(const Diagram *diagram, Density density);

/* These add one family each, at round values, once the frame is set. */
void diagram_add_isotherms(const Diagram *diagram, Density density);
void diagram_add_whole_isotherms(const Diagram *diagram); /* through liquid and wet steam too */
void diagram_add_isochores(const Diagram *diagram);
void diagram_add_vapor_isochores(const Diagram *diagram); /* on axes without s */
void diagram_add_isentropes(const Diagram *diagram);
void diagram_add_isenthalps(const Diagram *diagram);

/* Lines of quality from `first` per cent by `step`; a narrowed diagram chooses its own. `where`
 * is the labels' place, as in Curve. */
void diagram_add_qualities(const Diagram *diagram, int first, int step, double where);
void diagram_add_quality(const Diagram *diagram, double percent, double where);

#endif
