/* What lies where on a chart, so that a label can find a clear place. */
#ifndef STEAMTAB_CHARTS_SITES_H
#define STEAMTAB_CHARTS_SITES_H

#include "charts/polyline.h"

/* The rectangle that a label takes. `way` is the unit vector along its baseline. */
typedef struct {
    XY middle, half, way;
} Patch;

static inline Patch patch_level(XY middle, XY half)
{
    return (Patch){middle, half, {1, 0}};
}

void patch_corners(Patch patch, XY corners[4]);

typedef struct {
    Job *job;
    Box frame;
    LIST(Patch) taken;
    /* The frame in small squares, each with the first two lines that cross it, counted from 1. */
    double square;
    int across, down;
    uint16_t (*lines)[2];
} Sites;

Sites sites_new(Job *job, Box frame);

/* Enters a stretch of the line of that index. The lines that matter most must come first. */
void sites_add_line(Sites *sites, Polyline line, int index, double width);

/* Whether the patch is inside the frame, and clear of all that are taken. */
bool site_is_free(const Sites *sites, Patch patch);

/* The sum of the weights, by index, of the lines that the patch would cover. */
double site_cost(const Sites *sites, Patch patch, const double *weights);

void site_take(Sites *sites, Patch patch);

#endif
