/* The places on a chart that are still free for a label. */
#ifndef STEAMTAB_CHARTS_SITES_H
#define STEAMTAB_CHARTS_SITES_H

#include "type/canvas.h"

typedef struct {
    Job *job;
    Box frame;
    LIST(Box) taken;
} Sites;

/* Whether the box is inside the frame, and clear of all that is taken. */
bool site_is_free(const Sites *sites, Box box);

void site_take(Sites *sites, Box box);

#endif
