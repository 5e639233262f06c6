/* What a kind of chart declares. */
#ifndef STEAMTAB_CHARTS_CHART_H
#define STEAMTAB_CHARTS_CHART_H

#include "book/book.h"
#include "charts/plot.h"

typedef struct ChartKind {
    const char *name, *summary; /* its title is under its name in templates/words */
    const char *keys;           /* beyond PART_KEYS, comma-separated */
    bool half_page;
    /* Reads those keys, and refuses a model that it cannot draw. */
    bool (*read)(Settings *settings, Part *part);
    /* Fills in the scales and curves of a plot whose size is set, and returns the key under it. */
    const char *(*plot)(const Part *part, Plot *plot);
    /* The keys that it needs to begin with, as "column=cp; p=1"; NULL if it cannot draw the model.
     */
    const char *(*example)(const Model *model);
} ChartKind;

#endif
