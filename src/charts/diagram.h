/* A diagram's keys, its frame and its key. */
#ifndef STEAMTAB_CHARTS_DIAGRAM_H
#define STEAMTAB_CHARTS_DIAGRAM_H

#include "charts/lines.h"

/* As ChartKind.read: the keys that narrow a diagram and name its lines. */
bool diagram_read_window(Settings *settings, Part *part);

/* The same, for a model that must have superheated steam. */
bool diagram_read(Settings *settings, Part *part);

/* As ChartKind.example, for a diagram that is read so. */
const char *diagram_example(const Model *model);

/* Starts a diagram on the plot. `across` and `upright` are ids of columns of states. */
Diagram diagram_open(const Part *part, Plot *plot, const char *across, const char *upright);

/* Sets the scales, from inner values, widened for any cycle, and draws the saturation line. */
void diagram_frame(Diagram *diagram, Range across, Range upright);

/* That of the thinnest vapor at the diagram's hottest, kJ/kg. */
double diagram_most_enthalpy(const Diagram *diagram);

/* The sentence on its lines, and one on any conjecture. */
const char *diagram_key(const Diagram *diagram, const char *lines);

#endif
