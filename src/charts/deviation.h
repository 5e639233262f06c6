/* How far other models lie from one, along the saturation line. */
#ifndef STEAMTAB_CHARTS_DEVIATION_H
#define STEAMTAB_CHARTS_DEVIATION_H

#include "charts/chart.h"

extern const ChartKind DEVIATION_CHART;

/* Makes the part, whose conditions are set, a chart of a rival's column `id` over `span`. Returns
 * false unless both models give that column. */
bool deviation_compare(Job *job, Part *part, const char *id, const Model *rival, Range span);

#endif
